using System.Runtime.ExceptionServices;

namespace IfcWorks.Step;

/// <summary>Runs work on plain threads, which are ready some milliseconds sooner than the thread pool.</summary>
internal static class Cores
{
    /// <summary>
    /// Calls <paramref name="work"/> once for each number below <paramref name="count"/>, all at once; number 0 on this thread.
    /// </summary>
    /// <remarks>If several fail, the lowest number's exception is the one thrown, so that an error does not depend on timing.</remarks>
    public static void Run(int count, Action<int> work)
    {
        var threads = new Thread[Math.Max(count, 1)];
        var faults = new ExceptionDispatchInfo?[threads.Length];
        for (int i = 1; i < threads.Length; i++) (threads[i] = new Thread(number => Try((int)number!)) { IsBackground = true }).Start(i);
        Try(0);
        for (int i = 1; i < threads.Length; i++) threads[i].Join();
        foreach (var fault in faults) fault?.Throw();

        void Try(int number)
        {
            try
            {
                work(number);
            }
            catch (Exception fault)
            {
                faults[number] = ExceptionDispatchInfo.Capture(fault);
            }
        }
    }
}

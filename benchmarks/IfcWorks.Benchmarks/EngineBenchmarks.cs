using BenchmarkDotNet.Attributes;
using IfcWorks.Scheduling;
using IfcWorks.Scheduling.Engine;

namespace IfcWorks.Benchmarks;

/// <summary>The engine alone, on a schedule in memory.</summary>
[MemoryDiagnoser]
public class EngineBenchmarks
{
    private Schedule schedule = null!;
    private Network network = null!;
    private Dates dates = null!;

    [Params(10_000, 100_000)]
    public int Tasks { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        schedule = Inputs.Schedule(Tasks);
        network = NetworkCompiler.Compile([schedule]);
        dates = new Dates(network);
    }

    /// <summary>Compiling, the passes, and a value for each task.</summary>
    [Benchmark]
    public Timing Calculate() => CriticalPath.Calculate(schedule);

    /// <summary>The passes over a compiled network.</summary>
    [Benchmark]
    public void RunPasses() => Passes.Run(network, dates);
}

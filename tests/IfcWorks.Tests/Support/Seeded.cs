using CsCheck;

namespace IfcWorks.Tests.Support;

internal static class Seeded
{
    public static Gen<T> OneOf<T>(params T[] values) => Gen.Int[0, values.Length - 1].Select(i => values[i]);

    /// <summary>Checks a property on the same cases in every run. CsCheck's own seed fixes only the first case.</summary>
    public static void ForAll<T>(this Gen<T> cases, Action<T> check, int count = 200)
    {
        for (uint i = 1; i <= count; i++) cases.Sample(check, seed: new PCG(1, i * 0x9E3779B97F4A7C15).ToString(), iter: 1, threads: 1);
    }
}

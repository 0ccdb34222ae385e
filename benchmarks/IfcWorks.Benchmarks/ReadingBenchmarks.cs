using BenchmarkDotNet.Attributes;
using IfcWorks.Step;

namespace IfcWorks.Benchmarks;

/// <summary>Opening the 100 MB model in a process that is already running.</summary>
[MemoryDiagnoser]
public class ReadingBenchmarks
{
    private string path = "";

    [GlobalSetup]
    public void Prepare() => path = Inputs.Model(megabytes: 100, tasks: 10_000);

    [Benchmark]
    public long Index()
    {
        using var file = StepFile.Open(ByteSource.Open(path));
        return file.Count;
    }

    [Benchmark]
    public Project IndexAndRead()
    {
        using var file = ProjectFile.Open(path);
        return file.Project;
    }
}

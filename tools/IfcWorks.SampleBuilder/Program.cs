using IfcWorks;
using IfcWorks.SampleBuilder;

if (args is not [var path])
{
    Console.Error.WriteLine("usage: dotnet run --project tools/IfcWorks.SampleBuilder -- samples/clinic.ifc");
    return 2;
}

try
{
    var findings = Clinic.Write(path);
    foreach (var finding in findings) Console.Error.WriteLine(finding);
    Console.WriteLine($"Wrote {path}.");
    return findings.Count == 0 ? 0 : 1;
}
catch (InputException fault)
{
    Console.Error.WriteLine($"error: {fault.Message}");
    return 2;
}

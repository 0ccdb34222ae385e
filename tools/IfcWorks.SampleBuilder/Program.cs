using IfcWorks;
using IfcWorks.SampleBuilder;

if (args is not [var folder])
{
    Console.Error.WriteLine("usage: dotnet run --project tools/IfcWorks.SampleBuilder -- samples");
    return 2;
}

try
{
    var findings = Clinic.Write(folder);
    foreach (var finding in findings) Console.Error.WriteLine(finding);
    Console.WriteLine($"Wrote the models in {folder}.");
    return findings.Count == 0 ? 0 : 1;
}
catch (Exception fault) when (fault is InputException or IOException)
{
    Console.Error.WriteLine($"error: {fault.Message}");
    return 2;
}

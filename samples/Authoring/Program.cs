using Authoring;
using IfcCodegen;
using IfcCodegen.Core;

StepSchema[] releases =
[
#if IFC_SCHEMA_IFC2X3
    IfcCodegen.Ifc2x3.Ifc2x3Schema.Instance,
#endif
#if IFC_SCHEMA_IFC4
    IfcCodegen.Ifc4.Ifc4Schema.Instance,
#endif
#if IFC_SCHEMA_IFC4X3_ADD2
    IfcCodegen.Ifc4x3.Ifc4x3Schema.Instance,
#endif
];
if (releases.Length == 0)
{
    Console.Error.WriteLine("This sample writes IFC files, and needs an official schema. See docs/schemas.md.");
    return 2;
}

string folder = args is [var given] ? given : ".";
Directory.CreateDirectory(folder);
int findings = 0;
foreach (StepSchema release in releases)
{
    string path = Path.Combine(folder, $"house-{release.Name}.ifc");
    using var model = StepModel.Create(release);
    model.Header.Name = Path.GetFileName(path);
    House.Build(model);
    model.Save(path);

    using var saved = StepModel.Open(path, release);
    ValidationReport report = saved.Validate();
    foreach (Finding finding in report.Findings)
    {
        Console.WriteLine(finding);
    }

    int elements = saved.View(CoreSchema.Instance).All<IfcElement>().Count;
    Console.WriteLine($"{path}: {saved.Count} instances, {elements} elements, {report.Findings.Count} findings.");
    findings += report.Findings.Count;
}

return findings == 0 ? 0 : 1;

#if IFC_SCHEMA_IFC4
using Authoring;
using IfcCodegen;
using IfcCodegen.Ifc4;

string path = args is [var given] ? given : "authored-house.ifc";

using var model = StepModel.Create(Ifc4Schema.Instance);
model.Header.Name = Path.GetFileName(path);
model.Header.Description = ["ViewDefinition [DesignTransferView]"];
model.Header.OriginatingSystem = "The authoring sample of IfcCodegen";
new House(model).Build();
model.Save(path);

using var saved = StepModel.Open(path, Ifc4Schema.Instance);
ValidationReport report = saved.Validate();
foreach (Finding finding in report.Findings)
{
    Console.WriteLine(finding);
}

Console.WriteLine(
    $"{path}: {saved.Count} instances, {saved.All<IfcElement>().Count} elements, {report.Findings.Count} findings."
);
return report.Findings.Count == 0 ? 0 : 1;
#else
Console.Error.WriteLine("This sample writes IFC4, and needs the official schema. See docs/schemas.md.");
return 2;
#endif

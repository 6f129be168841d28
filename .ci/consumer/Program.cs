using Acme.Parts;
using IfcCodegen;

using var parts = StepModel.Open(Path.Combine(AppContext.BaseDirectory, "bolt.stp"), PartsSchema.Instance);
var metric = CustomRule.For<HexBolt>("Acme.Metric", "A bolt is M3 or larger.", bolt => bolt.IsMetric);
ValidationReport report = parts.Validate(new ValidationOptions { CustomRules = [metric] });
string broken = string.Join(' ', report.Findings.Select(finding => finding.Rule));
Console.WriteLine(broken);
bool holds = broken == "Acme.Metric hex_bolt.positive";

if (args is [var path])
{
#if IFC_SCHEMA_IFC4
    using var house = StepModel.Open(path, PartsSchema.Instance, IfcCodegen.Ifc4.Ifc4Schema.Instance);
    Console.WriteLine($"{house.All<IfcCodegen.Ifc4.IfcWall>().Count} walls");
    holds &= house.Validate().IsValid;
#else
    Console.WriteLine($"{path} cannot be read without IFC4.");
    holds = false;
#endif
}

return holds ? 0 : 1;

namespace Acme.Parts
{
    public partial class HexBolt
    {
        public bool IsMetric => ThreadSize >= 3;
    }
}

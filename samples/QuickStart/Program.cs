using IfcCodegen;
#if IFC_SCHEMA_IFC4
using IfcCodegen.Ifc4;

StepSchema schema = Ifc4Schema.Instance;
#else
using IfcCodegen.Core;

StepSchema schema = CoreSchema.Instance;
Console.WriteLine("The official IFC4 schema is not at hand, so this runs on the core schema. See docs/schemas.md.");
#endif

using var model = StepModel.Open(Path.Combine(AppContext.BaseDirectory, "house.ifc"), schema);
Console.WriteLine($"house.ifc has {model.Count} instances, read as {model.Schema}.");
foreach (IfcWall wall in model.All<IfcWall>())
{
    Console.WriteLine($"  {wall.Name}: {wall.HasOpenings.Count} openings");
}

int errorsBefore = Check(model);

Console.WriteLine();
Console.WriteLine("Extruding a solid along its own profile breaks WR31, which IFC4 names ValidExtrusionDirection.");
IfcExtrudedAreaSolid solid = model.All<IfcExtrudedAreaSolid>()[^1];
IfcDirection alongX = model.All<IfcDirection>().First(direction => direction.DirectionRatios[0] == 1);
solid.ExtrudedDirection = alongX;
int errorsAfter = Check(model);

return (errorsBefore, errorsAfter) == (0, 1) ? 0 : 1;

static int Check(StepModel model)
{
    ValidationReport report = model.Validate();
    Console.WriteLine($"Errors: {report.ErrorCount}. The check was {(report.IsComplete ? "complete" : "incomplete")}.");
    foreach (Finding finding in report.Findings.Where(finding => finding.Severity == Severity.Error))
    {
        Console.WriteLine($"  {finding.Severity} {finding.Rule} line {finding.Line}: {finding.Message}");
        Console.WriteLine($"    in    {finding.Owner}");
        Console.WriteLine($"    rule  {finding.RuleText}");
    }

    return report.ErrorCount;
}

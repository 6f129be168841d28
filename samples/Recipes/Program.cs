using IfcCodegen;
using IfcCodegen.Core;
using IfcCodegen.Geometry;

if (args is not [var path, var outputFolder])
{
    Console.Error.WriteLine("Usage: Recipes MODEL.ifc OUTPUT-FOLDER");
    return 2;
}

// One code path for two releases: the header picks the schema, and the rest of this program sees only core types.
#if IFC_SCHEMA_IFC2X3 && IFC_SCHEMA_IFC4
using var file = StepModel.Open(path, IfcCodegen.Ifc2x3.Ifc2x3Schema.Instance, IfcCodegen.Ifc4.Ifc4Schema.Instance);
#else
using var file = StepModel.Open(path, CoreSchema.Instance);
#endif
StepModel model = file.View(CoreSchema.Instance);

ListWalls(model);
MendNames(model, Path.Combine(outputFolder, "mended.ifc"));
CheckFireRatings(model);
ExportStorey(model, Path.Combine(outputFolder, "storey.glb"));
return 0;

static void ListWalls(StepModel model)
{
    foreach (IfcWall wall in model.All<IfcWall>())
    {
        Console.WriteLine($"{wall.Name} on {wall.GetStorey()?.Name}");
        foreach (ElementProperty property in wall.GetProperties())
        {
            Console.WriteLine($"  {property.SetName}.{property.Name} = {property.Value}");
        }
    }
}

static void MendNames(StepModel model, string target)
{
    foreach (IfcWall wall in model.All<IfcWall>())
    {
        string? name = wall.Name;
        wall.Name = name?.Replace(" wall", " façade", StringComparison.Ordinal);
    }

    model.Save(target);
    Console.WriteLine($"Saved {target}, in which only the renamed walls differ.");
}

static void CheckFireRatings(StepModel model)
{
    var rated = CustomRule.For<IfcDoor>("Acme.FireRating", "Every door has a fire rating.", door =>
        door.FindProperty("Pset_DoorCommon", "FireRating") is not null
    );
    foreach (Finding finding in model.Validate(new ValidationOptions { CustomRules = [rated] }).Findings)
    {
        Console.WriteLine($"{finding} {finding.RuleText}");
    }
}

static void ExportStorey(StepModel model, string target)
{
    IfcBuildingStorey storey = model.All<IfcBuildingStorey>()[0];
    List<Shape> shapes = [.. model.GetShapes().Where(shape => shape.Instance.GetStorey() == storey)];
    shapes.Export(target);
    Console.WriteLine(
        $"Wrote {target}: {shapes.Count} products of {storey.Name}, with {shapes.Sum(shape => shape.Volume):F1} m³."
    );
}

#if IFC_SCHEMA_IFC4 && IFC_TEMPLATES
using IfcCodegen;
using IfcCodegen.Buildings;
using IfcCodegen.Ifc4;

if (args is not [string housePath, string floorPath])
{
    Console.Error.WriteLine("Give the path of samples/QuickStart/house.ifc, and of a file to write.");
    return 2;
}

const string SouthWall = "3UCqb0VOH2GfyQoiq3Mc8D";

await using FileStream upload = File.OpenRead(housePath);
using var model = await StepModel.OpenAsync(upload, Ifc4Schema.Instance);
IfcWall wall = model.GetByGlobalId<IfcWall>(SouthWall);
IfcBuildingStorey storey = wall.GetStorey<IfcBuildingStorey>()!;
Console.WriteLine($"{wall.Name} is on {storey.Name}.");
foreach (var layer in wall.GetMaterials())
{
    Console.WriteLine(layer.Thickness is null ? layer.Name : $"{layer.Name}: {layer.Thickness:F2} m");
}

// The edits are undone unless they are committed.
using (var edit = model.BeginTransaction())
{
    wall.SetProperty("Pset_WallCommon", "IsExternal", true);
    wall.Pset_WallCommon().FireRating = "EI60";
    wall.Pset_WallCommon().Status = PEnum_ElementStatus.NEW;
    wall.Qto_WallBaseQuantities().Height = 2.8;
    model.RemoveElements(model.All<IfcDoor>());
    edit.Commit();
}

using StepModel floor = model.Extract([storey]);
await using (FileStream download = File.Create(floorPath))
{
    await floor.SaveAsync(download);
}

using var saved = StepModel.Open(floorPath, Ifc4Schema.Instance);
Pset_WallCommon common = saved.GetByGlobalId<IfcWall>(SouthWall).Pset_WallCommon();
int doors = saved.All<IfcDoor>().Count;
Console.WriteLine($"Saved with {doors} doors. The wall is {common.Status}, and rated {common.FireRating}.");
return saved.Validate().IsValid && doors == 0 && common.FireRating?.Value == "EI60" ? 0 : 1;
#else
Console.Error.WriteLine("This sample needs the official IFC4 schema and its templates. See docs/schemas.md.");
return 1;
#endif

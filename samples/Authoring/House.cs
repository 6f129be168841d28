using IfcCodegen;
using IfcCodegen.Buildings;
using IfcCodegen.Core;

namespace Authoring;

/// <summary>
/// A house of one room with a porch. The core's classes make this one method serve every release. For one release,
/// use its namespace in place of the core's, and its own classes come back.
/// </summary>
internal static class House
{
    private const double Height = 2.8;

    private static readonly (double, double, double)[] RoofPoints =
    [
        (0, -2, Height),
        (8, -2, Height),
        (8, 5, Height),
        (0, 5, Height),
        (2, 1.5, 4.6),
        (6, 1.5, 4.6),
    ];

    private static readonly (int, int, int)[] RoofTriangles =
    [
        (0, 2, 1),
        (0, 3, 2),
        (0, 1, 5),
        (0, 5, 4),
        (1, 2, 5),
        (2, 3, 4),
        (2, 4, 5),
        (3, 0, 4),
    ];

    public static void Build(StepModel model)
    {
        model.MakeRepeatable("The authoring sample", new DateTimeOffset(2026, 1, 1, 0, 0, 0, TimeSpan.Zero));
        var site = model.AddProject<IfcProject>("A house from nothing").AddSite<IfcSite>("Plot");
        var ground = site.AddBuilding<IfcBuilding>("House").AddStorey<IfcBuildingStorey>("Ground floor", elevation: 0);
        model.SetMapPosition(epsgCode: 25832, eastings: 500_000, northings: 5_600_000, height: 110);

        var outer = model.AddType<IfcWallType>("Outer wall");
        outer.AssignMaterial(model.AddLayerSet<IfcMaterialLayerSet>("Insulated brick", ("Wool", 0.1), ("Brick", 0.2)));
        outer.SetProperty("Pset_WallCommon", "IsExternal", true);

        var south = ground.AddWall<IfcWall>("South wall", (0, 0), (7.7, 0), Height, outer);
        ground.AddWall<IfcWall>("East wall", (8, 0), (8, 4.7), Height, outer);
        ground.AddWall<IfcWall>("North wall", (8, 5), (0.3, 5), Height, outer);
        ground.AddWall<IfcWall>("West wall", (0, 5), (0, 0.3), Height, outer);
        south.AddDoor<IfcDoor>("Front door", along: 1, width: 1, height: 2.1).SetColour(0.55, 0.36, 0.2);
        south.AddWindow<IfcWindow>("Window", along: 4, width: 2, height: 1.2, sill: 0.9).SetColour(0.6, 0.8, 0.9, 0.6);

        ground.AddSlab<IfcSlab>("Floor", Outline.Rectangle((0, -2), (8, 5)), top: 0, thickness: 0.2);
        ground.AddSpace<IfcSpace>("Room", Outline.Rectangle((0.3, 0.3), (7.7, 4.7)), Height);
        ground.AddColumn<IfcColumn>("West post", (0.2, -1.8), height: 2.6, CrossSection.Circle(0.2));
        ground.AddColumn<IfcColumn>("East post", (7.8, -1.8), height: 2.6, CrossSection.Circle(0.2));
        ground.AddBeam<IfcBeam>("Porch beam", (0, -1.8, 2.7), (8, -1.8, 2.7), CrossSection.Rectangle(0.2, 0.2));
        ground.AddElement<IfcRoof>("Roof", RoofPoints, RoofTriangles).SetColour(0.66, 0.27, 0.19);
    }
}

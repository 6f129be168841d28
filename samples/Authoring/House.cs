#if IFC_SCHEMA_IFC4
using IfcCodegen;
using IfcCodegen.Ifc4;

namespace Authoring;

/// <summary>
/// A house of one room, in metres. Adding a relationship adds all the new instances that it leads to.
/// </summary>
internal sealed class House(StepModel model)
{
    private const double Length = 8;
    private const double Width = 5;
    private const double Height = 2.8;
    private const double Thickness = 0.3;
    private const double InnerWidth = Width - (2 * Thickness);
    private const double FloorThickness = 0.2;
    private const double RoofRise = 1.8;

    // A door or a window is a plain panel, set back from the outer face of its wall.
    private const double PanelThickness = 0.05;
    private const double PanelSetback = 0.1;

    private readonly IfcGeometricRepresentationContext _context = new()
    {
        ContextType = "Model",
        CoordinateSpaceDimension = 3,
        Precision = 1e-5,
        WorldCoordinateSystem = Shapes.At(0, 0, 0),
    };

    public void Build()
    {
        IfcBuildingStorey storey = BuildPlaces();
        IfcObjectPlacement floor = storey.ObjectPlacement!;
        IfcWall[] walls =
        [
            Wall("South wall", Shapes.Within(floor, 0, 0, 0), Length, Thickness),
            Wall("North wall", Shapes.Within(floor, 0, Width - Thickness, 0), Length, Thickness),
            Wall("West wall", Shapes.Within(floor, 0, Thickness, 0), Thickness, InnerWidth),
            Wall("East wall", Shapes.Within(floor, Length - Thickness, Thickness, 0), Thickness, InnerWidth),
        ];
        IfcSlab[] slabs =
        [
            Slab(
                "Floor",
                IfcSlabTypeEnum.BASESLAB,
                Shapes.Within(floor, 0, 0, -FloorThickness),
                Shapes.Box(Length, Width, FloorThickness)
            ),
            Slab(
                "Roof",
                IfcSlabTypeEnum.ROOF,
                Shapes.Within(floor, 0, 0, Height),
                Shapes.Gable(Length, Width, RoofRise)
            ),
        ];

        IfcWall southWall = walls[0];
        var door = new IfcDoor { GlobalId = IfcGuid.New(), Name = "Front door" };
        var window = new IfcWindow { GlobalId = IfcGuid.New(), Name = "South window" };
        Fill(southWall, door, along: 1, sill: 0, width: 1, height: 2.1);
        Fill(southWall, window, along: 4, sill: 0.9, width: 2, height: 1.2);

        model.Add(
            new IfcRelContainedInSpatialStructure
            {
                GlobalId = IfcGuid.New(),
                RelatingStructure = storey,
                RelatedElements = [.. walls, .. slabs, door, window],
            }
        );
        MarkAsExternal(walls);
    }

    private void MarkAsExternal(IfcWall[] walls)
    {
        model.Add(
            new IfcRelDefinesByProperties
            {
                GlobalId = IfcGuid.New(),
                RelatedObjects = [.. walls],
                RelatingPropertyDefinition = new IfcPropertySet
                {
                    GlobalId = IfcGuid.New(),
                    Name = "Pset_WallCommon",
                    HasProperties =
                    [
                        new IfcPropertySingleValue { Name = "IsExternal", NominalValue = new IfcBoolean(true) },
                    ],
                },
            }
        );
    }

    private IfcBuildingStorey BuildPlaces()
    {
        var project = new IfcProject
        {
            GlobalId = IfcGuid.New(),
            Name = "A house from nothing",
            RepresentationContexts = [_context],
            UnitsInContext = new IfcUnitAssignment
            {
                Units =
                [
                    new IfcSIUnit(IfcUnitEnum.LENGTHUNIT, IfcSIUnitName.METRE),
                    new IfcSIUnit(IfcUnitEnum.PLANEANGLEUNIT, IfcSIUnitName.RADIAN),
                ],
            },
        };
        var site = new IfcSite
        {
            GlobalId = IfcGuid.New(),
            Name = "Plot",
            ObjectPlacement = Shapes.Within(null, 0, 0, 0),
        };
        var building = new IfcBuilding
        {
            GlobalId = IfcGuid.New(),
            Name = "House",
            ObjectPlacement = Shapes.Within(site.ObjectPlacement, 0, 0, 0),
        };
        var storey = new IfcBuildingStorey
        {
            GlobalId = IfcGuid.New(),
            Name = "Ground floor",
            Elevation = 0,
            ObjectPlacement = Shapes.Within(building.ObjectPlacement, 0, 0, 0),
        };
        Aggregate(project, site);
        Aggregate(site, building);
        Aggregate(building, storey);
        return storey;
    }

    private void Aggregate(IfcObjectDefinition whole, IfcObjectDefinition part) =>
        model.Add(
            new IfcRelAggregates
            {
                GlobalId = IfcGuid.New(),
                RelatingObject = whole,
                RelatedObjects = [part],
            }
        );

    private IfcWall Wall(string name, IfcObjectPlacement placement, double sizeX, double sizeY) =>
        new()
        {
            GlobalId = IfcGuid.New(),
            Name = name,
            ObjectPlacement = placement,
            Representation = Body(Shapes.Box(sizeX, sizeY, Height)),
        };

    private IfcSlab Slab(string name, IfcSlabTypeEnum kind, IfcObjectPlacement placement, IfcSolidModel solid) =>
        new()
        {
            GlobalId = IfcGuid.New(),
            Name = name,
            PredefinedType = kind,
            ObjectPlacement = placement,
            Representation = Body(solid),
        };

    /// <summary>Cuts an opening into a wall, and puts a door or a window in it.</summary>
    private void Fill(IfcWall wall, IfcElement filling, double along, double sill, double width, double height)
    {
        var opening = new IfcOpeningElement
        {
            GlobalId = IfcGuid.New(),
            ObjectPlacement = Shapes.Within(wall.ObjectPlacement, along, 0, sill),
            Representation = Body(Shapes.Box(width, Thickness, height)),
        };
        filling.ObjectPlacement = Shapes.Within(opening.ObjectPlacement, 0, PanelSetback, 0);
        filling.Representation = Body(Shapes.Box(width, PanelThickness, height));
        model.Add(
            new IfcRelVoidsElement
            {
                GlobalId = IfcGuid.New(),
                RelatingBuildingElement = wall,
                RelatedOpeningElement = opening,
            }
        );
        model.Add(
            new IfcRelFillsElement
            {
                GlobalId = IfcGuid.New(),
                RelatingOpeningElement = opening,
                RelatedBuildingElement = filling,
            }
        );
    }

    private IfcProductDefinitionShape Body(IfcSolidModel solid) =>
        new()
        {
            Representations =
            [
                new IfcShapeRepresentation
                {
                    ContextOfItems = _context,
                    RepresentationIdentifier = "Body",
                    RepresentationType = "SweptSolid",
                    Items = [solid],
                },
            ],
        };
}
#endif

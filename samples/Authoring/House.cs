#if IFC_SCHEMA_IFC4
using IfcCodegen;
using IfcCodegen.Ifc4;

namespace Authoring;

/// <summary>A house of one room, in metres. Adding a relationship adds all the new instances that it leads to.</summary>
internal sealed class House(StepModel model)
{
    private const double Length = 8;
    private const double Width = 5;
    private const double Height = 2.8;
    private const double Thickness = 0.3;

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
            Wall("West wall", Shapes.Within(floor, 0, Thickness, 0), Thickness, Width - (2 * Thickness)),
            Wall(
                "East wall",
                Shapes.Within(floor, Length - Thickness, Thickness, 0),
                Thickness,
                Width - (2 * Thickness)
            ),
        ];
        IfcElement[] others =
        [
            Slab("Floor", IfcSlabTypeEnum.BASESLAB, Shapes.Within(floor, 0, 0, -0.2), Shapes.Box(Length, Width, 0.2)),
            Slab("Roof", IfcSlabTypeEnum.ROOF, Shapes.Within(floor, 0, 0, Height), Shapes.Gable(Length, Width, 1.8)),
            Fill(
                walls[0],
                new IfcDoor { GlobalId = IfcGuid.New(), Name = "Front door" },
                along: 1,
                sill: 0,
                width: 1,
                height: 2.1
            ),
            Fill(
                walls[0],
                new IfcWindow { GlobalId = IfcGuid.New(), Name = "South window" },
                along: 4,
                sill: 0.9,
                width: 2,
                height: 1.2
            ),
        ];

        model.Add(
            new IfcRelContainedInSpatialStructure
            {
                GlobalId = IfcGuid.New(),
                RelatingStructure = storey,
                RelatedElements = [.. walls, .. others],
            }
        );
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
        foreach (
            (IfcObjectDefinition whole, IfcObjectDefinition part) in new (IfcObjectDefinition, IfcObjectDefinition)[]
            {
                (project, site),
                (site, building),
                (building, storey),
            }
        )
        {
            model.Add(
                new IfcRelAggregates
                {
                    GlobalId = IfcGuid.New(),
                    RelatingObject = whole,
                    RelatedObjects = [part],
                }
            );
        }

        return storey;
    }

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

    private IfcElement Fill(IfcWall wall, IfcElement filling, double along, double sill, double width, double height)
    {
        var opening = new IfcOpeningElement
        {
            GlobalId = IfcGuid.New(),
            ObjectPlacement = Shapes.Within(wall.ObjectPlacement, along, 0, sill),
            Representation = Body(Shapes.Box(width, Thickness, height)),
        };
        filling.ObjectPlacement = Shapes.Within(opening.ObjectPlacement, 0, 0.1, 0);
        filling.Representation = Body(Shapes.Box(width, 0.05, height));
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
        return filling;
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

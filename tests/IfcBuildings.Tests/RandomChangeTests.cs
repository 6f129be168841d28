using IfcCodegen.Core;
using static IfcCodegen.Buildings.Tests.SampleBuilding;

namespace IfcCodegen.Buildings.Tests;

/// <summary>Seeded sequences of changes, sound and unsound, on the sample building.</summary>
public class RandomChangeTests
{
    private const int Seeds = 12;
    private const int ChangesPerSeed = 40;

    private static readonly int[] Owners =
    [
        20,
        Hall,
        NorthWall,
        SouthWall,
        EastWall,
        Doorway,
        Door,
        Stair,
        Stringer,
        WallType,
        OtherWallType,
    ];
    private static readonly int[] Assignable =
    [
        WallType,
        OtherWallType,
        BeamType,
        Brick,
        Wool,
        Layers,
        Ground,
        Upper,
        Hall,
    ];

    private static readonly (string Set, string Name)[] Names =
    [
        ("Pset_WallCommon", "IsExternal"),
        ("Pset_WallCommon", "Span"),
        ("Pset_WallCommon", "FireRating"),
        ("Kinds", "Status"),
        ("Kinds", "Gaps"),
        ("Kinds", "Range"),
        ("Kinds", "Facing"),
        ("Kinds", "Finish"),
        ("Kinds", "Finish.Coats"),
        ("BaseQuantities", "Length"),
        ("Acme", "Note"),
    ];

    private static readonly object?[] Values =
    [
        null,
        true,
        false,
        0,
        4,
        -2.5,
        "OLD",
        "text",
        new[] { 1.0, 2.0 },
        Array.Empty<int>(),
        new InSI(2),
        new PropertyBounds(1, 2),
        new PropertyBounds(null, null, 3),
        new IfcNormalisedRatioMeasure(2),
        new IfcAreaMeasure(3),
        Logical.Unknown,
        new DateOnly(2026, 1, 2),
    ];

    [Theory]
    [MemberData(nameof(AllReleases), MemberType = typeof(SampleBuilding))]
    public void Changes_keep_the_model_valid_and_tidy_and_are_undone_to_the_byte(string release)
    {
        int accepted = 0;
        for (int seed = 0; seed < Seeds; seed++)
        {
            using StepModel model = Open(release);
            byte[] original = model.Bytes();
            var random = new Random(seed);
            using (model.BeginTransaction())
            {
                for (int step = 0; step < ChangesPerSeed; step++)
                {
                    accepted += TryChange(model, random) ? 1 : 0;
                    Assert.Equal((seed, step, "", ""), (seed, step, model.Errors(), Unused(model)));
                }

                Assert.Equal("", StepModel.Open(model.Bytes(), model.Schema).Errors());
            }

            Assert.Equal(original, model.Bytes());
        }

        Assert.InRange(accepted, Seeds * ChangesPerSeed / 4, Seeds * ChangesPerSeed * 3 / 4);
    }

    private static bool TryChange(StepModel model, Random random)
    {
        byte[] before = model.Bytes();
        StepEntity[] owners = [.. random.GetItems(Owners, random.Next(1, 4)).Select(id => model.At(id))];
        StepEntity assigned = model.At(Assignable[random.Next(Assignable.Length)]);
        (string set, string name) = Names[random.Next(Names.Length)];
        object? value = Values[random.Next(Values.Length)];
        Action[] changes =
        [
            () => ChangeProperty(model, owners, set, name, () => owners.SetProperty(set, name, value)),
            () => ChangeProperty(model, owners, set, name, () => owners.SetProperty(set, name, value)),
            () => ChangeProperty(model, owners, set, name, () => owners.RemoveProperty(set, name)),
            () => ChangeProperty(model, owners, set, name, () => owners.SetQuantity(set, name, QuantityKind.Length, 5)),
            () => owners[0].AssignType(assigned),
            () => owners[0].AssignMaterial(assigned),
            () => owners[0].AssignStorey(assigned),
            () => owners.AssignClassification("Uniclass", random.Next(3) == 0 ? null : name, null),
        ];
        try
        {
            changes[random.Next(changes.Length)]();
            return true;
        }
        catch (ArgumentException)
        {
            Assert.Equal(before, model.Bytes());
            return false;
        }
    }

    /// <summary>Holds a change to touching nothing but the one property of its owners.</summary>
    private static void ChangeProperty(StepModel model, StepEntity[] owners, string set, string name, Action change)
    {
        List<string> OtherProperties()
        {
            List<string> others = [];
            foreach (StepEntity owner in Owners.Select(id => model.At(id)))
            {
                IEnumerable<PropertyValue> own = owner.GetAllProperties().Where(found => !found.IsFromType);
                others.AddRange(
                    own.Where(found => !owners.Contains(owner) || (found.SetName, found.Name) != (set, name))
                        .Select(found => $"{owner} {found} {found.TypeName} {found.Unit}")
                );
            }

            return [.. others.Order(StringComparer.Ordinal)];
        }

        List<string> before = OtherProperties();
        change();
        Assert.Equal(before, OtherProperties());
    }

    private static string Unused(StepModel model)
    {
        IEnumerable<StepEntity> unused = model
            .View(CoreSchema.Instance)
            .All<StepEntity>()
            .Where(record => record.CountReferences() == 0)
            .Where(record =>
                record is not (IfcRelationship or IfcObjectDefinition or IfcMaterialDefinition or IfcClassification)
            );
        return string.Join(", ", unused);
    }
}

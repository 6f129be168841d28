using IfcCodegen.Core;
using static IfcCodegen.Buildings.Tests.SampleBuilding;

namespace IfcCodegen.Buildings.Tests.Restructuring;

/// <summary>
/// Seeded sequences of removals, copies and merges, mixed with changes of properties and assignments.
/// </summary>
public class RandomEditTests
{
    private const int Seeds = 10;
    private const int EditsPerSeed = 14;

    [Theory]
    [MemberData(nameof(AllReleases), MemberType = typeof(SampleBuilding))]
    public void Edits_keep_the_model_valid_and_in_place_and_are_undone_to_the_byte(string release)
    {
        using StepModel model = Furnished.Open(release);
        using StepModel donor = Checks.EmptyProject(release, isImperial: true);
        donor.Merge(model);
        Dictionary<string, Checks.Extent> extents = model.Extents();
        byte[] original = model.Bytes();
        int accepted = 0;
        for (int seed = 0; seed < Seeds; seed++)
        {
            var random = new Random(seed);
            using (model.BeginTransaction())
            {
                for (int step = 0; step < EditsPerSeed; step++)
                {
                    accepted += TryEdit(model, donor, random) ? 1 : 0;
                    Assert.Equal((seed, step, ""), (seed, step, model.Errors()));
                }

                using StepModel saved = StepModel.Open(model.Bytes(), model.Schema);
                Assert.Equal("", saved.Errors());
                Assert.Empty(saved.Moved(extents));
            }

            Assert.Equal(original, model.Bytes());
        }

        Assert.InRange(accepted, Seeds * EditsPerSeed / 2, Seeds * EditsPerSeed);
        Assert.Empty(model.GetQueryProblems());
    }

    private static bool TryEdit(StepModel model, StepModel donor, Random random)
    {
        // Without its opening, a wall rightly has another shape.
        StepEntity[] Some<T>(StepModel from)
            where T : StepEntity
        {
            T[] all = [.. from.View(CoreSchema.Instance).All<T>().Where(found => found is not IfcOpeningElement)];
            return all.Length == 0 ? [from.At(Furnished.Project)] : random.GetItems(all, random.Next(1, 3));
        }

        Action[] edits =
        [
            () => RemoveTidily(model, Some<IfcElement>(model)),
            () => RemoveTidily(model, Some<IfcObjectDefinition>(model)),
            () => model.Duplicate(Some<IfcProduct>(model)[0]),
            () => model.CopyElements(Some<IfcObjectDefinition>(donor)),
            () => model.Merge(donor),
            () => model.Purge(),
            () => Assert.Equal("", model.Extract(Some<IfcObjectDefinition>(model)).Errors()),
            () => Some<IfcElement>(model).SetProperty("Pset_WallCommon", "IsExternal", random.Next(2) == 0),
            () => Some<IfcElement>(model).RemoveProperty("Kinds", "Status"),
            () => Some<IfcWall>(model).AssignType(Some<IfcTypeObject>(model)[0]),
            () => Some<IfcElement>(model).AssignStorey(Some<IfcBuildingStorey>(model)[0]),
            () => Some<IfcElement>(model).AssignMaterial(Some<IfcMaterial>(model)[0]),
        ];
        byte[] before = model.Bytes();
        try
        {
            edits[random.Next(edits.Length)]();
            return true;
        }
        catch (ArgumentException)
        {
            Assert.Equal(before, model.Bytes());
            return false;
        }
    }

    /// <summary>Counting references must free all that mark and sweep would.</summary>
    private static void RemoveTidily(StepModel model, StepEntity[] objects)
    {
        using (model.BeginTransaction())
        {
            model.Purge();
            model.RemoveElements(objects.Where(found => found.Model is not null));
            Assert.Equal(0, model.CountUnused());
        }

        model.RemoveElements(objects);
    }
}

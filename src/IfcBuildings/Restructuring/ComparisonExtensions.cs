using IfcCodegen.Buildings.Restructuring;
using IfcCodegen.Core;
using IfcCodegen.Core.Reading;

namespace IfcCodegen.Buildings;

/// <summary>Compares models of any release.</summary>
public static class ComparisonExtensions
{
    /// <summary>
    /// Compares the products and type objects of two models by GlobalId, whatever their ids, order, formatting and
    /// units. Broken records are listed by each model's <see cref="QueryProblems.GetQueryProblems"/>.
    /// </summary>
    /// <exception cref="InvalidOperationException">A file was read with the core alone.</exception>
    public static ModelChanges Compare(this StepModel oldModel, StepModel newModel)
    {
        ArgumentNullException.ThrowIfNull(oldModel);
        ArgumentNullException.ThrowIfNull(newModel);
        StepModel before = OwnSchema.Of(oldModel);
        StepModel after = OwnSchema.Of(newModel);
        MissingEnd.Report(before);
        MissingEnd.Report(after);
        ILookup<string, StepEntity> old = ByGlobalId(before);
        ILookup<string, StepEntity> current = ByGlobalId(after);
        var comparer = new ObjectComparer(before, after);
        List<ObjectChange> added = [];
        List<ObjectChange> removed = [];
        List<ObjectChange> changed = [];
        foreach (
            string globalId in old.Concat(current).Select(group => group.Key).Distinct().Order(StringComparer.Ordinal)
        )
        {
            // A faulty file has a GlobalId several times. Those are paired in the order of their ids.
            StepEntity[] first = [.. old[globalId].OrderBy(found => found.InstanceId)];
            StepEntity[] second = [.. current[globalId].OrderBy(found => found.InstanceId)];
            foreach ((StepEntity one, StepEntity other) in first.Zip(second))
            {
                List<Difference> differences = comparer.Compare(one, other);
                if (differences.Count > 0)
                {
                    changed.Add(ChangeOf(globalId, other, differences));
                }
            }

            removed.AddRange(first.Skip(second.Length).Select(gone => ChangeOf(globalId, gone, [])));
            added.AddRange(second.Skip(first.Length).Select(come => ChangeOf(globalId, come, [])));
        }

        return new ModelChanges(added, removed, changed);
    }

    private static ObjectChange ChangeOf(string globalId, StepEntity found, List<Difference> differences) =>
        new(globalId, found.EntityName, found.TextOf(nameof(IfcRoot.Name)), differences);

    private static ILookup<string, StepEntity> ByGlobalId(StepModel model)
    {
        List<(string GlobalId, StepEntity Object)> objects = [];
        foreach (StepEntity found in model.AllOf(nameof(IfcProduct)).Concat(model.AllOf(nameof(IfcTypeObject))))
        {
            if (found.TextOf(nameof(IfcRoot.GlobalId)) is { } globalId)
            {
                objects.Add((globalId, found));
            }
            else
            {
                ProblemLog.Report(found, "it has no GlobalId, so it was not compared");
            }
        }

        // A record of an unknown entity that starts with a GlobalId may well be a product.
        foreach (StepEntity unknown in model.All<StepEntity>().Where(record => !record.EntityType.IsKnown))
        {
            if (
                unknown.RecordValues is [{ Kind: StepValueKind.String } first, ..]
                && IfcGuid.TryToGuid(first.AsString(), out _)
            )
            {
                ProblemLog.Report(unknown, $"{model.Schema} lacks its entity, so it was not compared");
            }
        }

        return objects.ToLookup(entry => entry.GlobalId, entry => entry.Object, StringComparer.Ordinal);
    }
}

using IfcCodegen.Core;
using IfcCodegen.Core.Reading;

namespace IfcCodegen.Buildings.Restructuring;

/// <summary>Brings objects from one model into another. Both are given in their release's schema.</summary>
internal static class ModelCopier
{
    /// <summary>In metres. Two models whose origins lie further apart on the map do not fit together.</summary>
    private const double MaxMapDistance = 0.001;

    /// <summary>In radians, likewise.</summary>
    private const double MaxMapTurn = 1e-6;

    private const int MaxLabelLength = 255;

    public static CopyResult Copy(StepModel source, StepModel target, List<StepEntity> objects)
    {
        List<StepEntity> roots = Belongings.Around(objects.Concat(objects.SelectMany(MembersOf)));
        return Transfer(source, target, roots, isMerge: false);
    }

    public static CopyResult Merge(StepModel source, StepModel target)
    {
        RefuseUnlessAlike(source, target);
        IEnumerable<StepEntity> declared = source
            .AllOf(nameof(IfcRelDeclares))
            .SelectMany(declaration => declaration.Linked(nameof(IfcRelDeclares.RelatedDefinitions)));
        return Transfer(source, target, [.. source.All<StepEntity>().Where(StandsAlone), .. declared], isMerge: true);
    }

    public static StepEntity Duplicate(StepModel model, StepEntity product)
    {
        List<StepEntity> objects = Belongings.Around([product]);
        var selection = new Selection(model, new SameModel(model, objects));
        selection.Add(objects);
        if (!selection.Taken.ContainsKey(product))
        {
            throw new InvalidOperationException($"{product} is damaged, and cannot be duplicated.");
        }

        using StepTransaction edit = model.BeginTransaction();
        StepEntity duplicate = new CopyWriter(model, model, selection).Write()[product];
        edit.Commit();
        return duplicate;
    }

    private static CopyResult Transfer(StepModel source, StepModel target, List<StepEntity> roots, bool isMerge)
    {
        RefuseUnlessAlike(source, target);
        MissingEnd.Report(source);
        ReportOtherPlaceOnMap(source, target);
        var selection = new Selection(source, new OtherModel(source, target, enrichesCounterparts: isMerge));
        if (OtherModel.RootOf(source) is { } root)
        {
            roots.Add(root);
        }

        // The applications name the exporter, by whose habits viewers read some shapes.
        selection.Add(roots.Concat(source.AllOf("IfcApplication")));

        ReportUnknownReferrers(source, selection);

        using StepTransaction edit = target.BeginTransaction();
        Dictionary<StepEntity, StepEntity> copies = new CopyWriter(source, target, selection).Write();
        ListNewContexts(target, selection.Taken.Keys.Where(ContextMatcher.IsMain).Select(context => copies[context]));
        NameExporter(source, target);
        edit.Commit();
        return new CopyResult(copies, NewGlobalIds(selection, copies));
    }

    /// <summary>To copy a group or a system is to copy its members.</summary>
    private static IEnumerable<StepEntity> MembersOf(StepEntity chosen) => chosen.GetMembers<StepEntity>();

    /// <summary>
    /// Whether a merge would miss a record unless it started there. An unused material comes along too.
    /// </summary>
    private static bool StandsAlone(StepEntity record)
    {
        RecordKind kind = record.Kind();
        return kind.IsObject || kind.Is(nameof(IfcRepresentationContext)) || (!kind.IsAttachment && !record.IsUsed());
    }

    private static void RefuseUnlessAlike(StepModel source, StepModel target)
    {
        if (source == target)
        {
            throw new ArgumentException("The source is the target itself. To copy within a model, use Duplicate.");
        }

        if (source.Schema != target.Schema)
        {
            throw new ArgumentException(
                $"A model of {source.Schema} cannot be copied into one of {target.Schema}. "
                    + "Convert one of them, so that both are of one release."
            );
        }
    }

    private static void ReportOtherPlaceOnMap(StepModel source, StepModel target)
    {
        if (target.GetGeoreference() is not { Eastings: not null } there)
        {
            return;
        }

        if (source.GetGeoreference() is not { Eastings: not null } here || OtherModel.RootOf(source) is not { } root)
        {
            return;
        }

        static bool Differ(double? first, double? second, double allowed) =>
            Math.Abs((first ?? 0) - (second ?? 0)) > allowed;

        bool isShifted =
            Differ(here.Eastings, there.Eastings, MaxMapDistance)
            || Differ(here.Northings, there.Northings, MaxMapDistance)
            || Differ(here.Height, there.Height, MaxMapDistance);
        if (
            isShifted
            || Differ(here.Rotation, there.Rotation, MaxMapTurn)
            || here.CoordinateSystem != there.CoordinateSystem
        )
        {
            ProblemLog.Report(
                root,
                "it lies elsewhere on the map than the target. Its elements kept their project coordinates, and so "
                    + "have moved on the map"
            );
        }
    }

    /// <summary>
    /// Nobody can tell whether a record of an unknown entity is a relationship that should come along.
    /// </summary>
    private static void ReportUnknownReferrers(StepModel source, Selection selection)
    {
        IEnumerable<StepEntity> referrers = selection
            .Taken.Keys.Where(original => original.Kind().IsObject)
            .SelectMany(original => original.GetReferrers());
        foreach (
            StepEntity unknown in referrers.Where(referrer =>
                !referrer.EntityType.IsKnown && !selection.Taken.ContainsKey(referrer)
            )
        )
        {
            ProblemLog.Report(
                unknown,
                $"it refers to what was copied, but {source.Schema} lacks its entity, so it was left out"
            );
        }
    }

    /// <summary>
    /// The source's header does not come along, so an application takes over the name of its exporter.
    /// </summary>
    private static void NameExporter(StepModel source, StepModel target)
    {
        string name = ExporterOf(source);
        IReadOnlyList<StepEntity> known = target.AllOf(nameof(IfcApplication));
        bool IsNamedBy(StepEntity application) =>
            application.TextOf("ApplicationFullName") == name || application.TextOf("ApplicationIdentifier") == name;
        if (name.Length == 0 || name == ExporterOf(target) || known.Any(IsNamedBy))
        {
            return;
        }

        target.Add(
            new IfcApplication
            {
                ApplicationDeveloper = new IfcOrganization { Name = "Unknown" },
                Version = "",
                ApplicationFullName = name,
                ApplicationIdentifier = name,
            }
        );
    }

    private static string ExporterOf(StepModel model)
    {
        string name = $"{model.Header.OriginatingSystem} {model.Header.PreprocessorVersion}".Trim();
        return name.Length > MaxLabelLength ? name[..MaxLabelLength] : name;
    }

    private static void ListNewContexts(StepModel target, IEnumerable<StepEntity> contexts)
    {
        const string Listed = nameof(IfcProject.RepresentationContexts);
        if (OtherModel.RootOf(target) is not { } root)
        {
            return;
        }

        StepEntity[] unlisted = [.. contexts.Except(root.Linked(Listed))];
        if (unlisted.Length > 0)
        {
            Members.Append(root, Listed, unlisted);
        }
    }

    private static Dictionary<string, string> NewGlobalIds(
        Selection selection,
        Dictionary<StepEntity, StepEntity> copies
    )
    {
        Dictionary<string, string> changed = [];
        foreach (StepEntity original in selection.Taken.Keys.Where(original => original.Kind().IsObject))
        {
            string? before = original.TextOf(nameof(IfcRoot.GlobalId));
            string? after = copies[original].TextOf(nameof(IfcRoot.GlobalId));
            if (before is not null && after is not null && before != after)
            {
                changed[before] = after;
            }
        }

        return changed;
    }
}

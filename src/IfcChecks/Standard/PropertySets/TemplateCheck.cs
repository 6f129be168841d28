using IfcCodegen.Buildings;
using IfcCodegen.Checks.Standard.LateBound;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.PropertySets;

/// <summary>Compares the property sets or quantity sets of a model with the standard's templates.</summary>
internal sealed class TemplateCheck(string membersAttribute, StandardTemplates templates, RuleContext context)
{
    private readonly Dictionary<PropertySetTemplate, bool> _hasGap = [];

    /// <summary>The sets whose names start with a prefix, in that letter case.</summary>
    public static List<StepEntity> WithPrefix(IEnumerable<StepEntity> sets, string prefix) =>
        [.. sets.Where(set => set.TextOf(nameof(IfcRoot.Name))?.StartsWith(prefix, StringComparison.Ordinal) == true)];

    /// <param name="sets">Named sets in the core view.</param>
    /// <param name="membersAttribute">The attribute that lists their properties or quantities.</param>
    /// <param name="context">Takes the findings.</param>
    public static void Run(List<StepEntity> sets, string membersAttribute, RuleContext context)
    {
        if (sets.Count == 0 || context.RequireOwnSchema() is null)
        {
            return;
        }

        if (StandardTemplates.Of(context.Model) is not { IsAvailable: true } templates)
        {
            context.ReportUnevaluated(null, "The library was built without the standard's templates of sets.");
            return;
        }

        var check = new TemplateCheck(membersAttribute, templates, context);
        context.CheckEach(sets, set => check.CheckSet((IfcPropertySetDefinition)set));
    }

    private void CheckSet(IfcPropertySetDefinition set)
    {
        string name = set.TextOf(nameof(IfcRoot.Name))!;
        if (templates.Find(name) is not { } template)
        {
            context.Report(set, $"{set} is called '{name}', which is no set of {templates.Release}.");
            return;
        }

        foreach (StepEntity member in set.Linked(membersAttribute))
        {
            if (context.RequireKnown(member) && MemberFaults.Of(member, template) is { } fault)
            {
                Report(set, template, new SetFault(fault));
            }
        }

        foreach (StepEntity owner in OwnersOf(set))
        {
            if (context.RequireKnown(owner) && OwnerFaults.Of(owner, template) is { } fault)
            {
                Report(set, template, fault);
            }
        }
    }

    private static List<StepEntity> OwnersOf(IfcPropertySetDefinition set)
    {
        List<StepEntity> owners = set.Linked(nameof(IfcPropertySetDefinition.DefinesType));
        foreach (IfcRelDefinesByProperties definition in set.DefinesOccurrence)
        {
            owners.AddRange(definition.Linked(nameof(IfcRelDefinesByProperties.RelatedObjects)));
        }

        return owners;
    }

    private void Report(StepEntity set, PropertySetTemplate template, SetFault fault)
    {
        string message = $"{set} '{template.Name}' {fault.Text}.";
        if (fault.IsWarning || HasGap(template))
        {
            context.ReportWarning(set, message);
        }
        else
        {
            context.Report(set, message);
        }
    }

    private bool HasGap(PropertySetTemplate template)
    {
        if (!_hasGap.TryGetValue(template, out bool hasGap))
        {
            hasGap = template.Properties.Any(property => HasGap(property, context.Release));
            _hasGap.Add(template, hasGap);
        }

        return hasGap;
    }

    /// <summary>
    /// Whether the published template leaves out an entity, a type or the items. buildingSMART's service cannot read
    /// such a template, and so accepts whatever its set holds.
    /// </summary>
    private static bool HasGap(PropertyTemplate property, IfcReleases release)
    {
        if (property.Kind == PropertyKind.Enumerated)
        {
            return property.Items.Count == 0;
        }

        // IFC2X3 gives no entity for a time series, and the template fills that in.
        if (release == IfcReleases.Ifc2x3 && property.TypeName == nameof(IfcTimeSeries))
        {
            return true;
        }

        return property.EntityName is null || (property.Kind is not null && property.TypeName is null);
    }
}

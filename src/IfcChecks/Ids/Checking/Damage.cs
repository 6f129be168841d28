using IfcCodegen.Checks.Ids.Facets;
using IfcCodegen.Checks.Ids.Values;
using IfcCodegen.Metadata;

namespace IfcCodegen.Checks.Ids.Checking;

/// <summary>Finds the broken records that no facet comes across, because nothing sound leads to them.</summary>
internal static class Damage
{
    /// <summary>What may hide whole instances.</summary>
    public static List<IdsProblem> OfFile(TargetModel target)
    {
        StepModel model = target.Model;
        List<IdsProblem> problems = [];
        if (target.Release == IfcReleases.None)
        {
            problems.Add(new IdsProblem(null, "The file is not of an IFC release."));
        }

        if (model.Schema.IsPartial)
        {
            string message = $"The file was read with {model.Schema} alone, which lacks entities and attributes.";
            problems.Add(new IdsProblem(null, message));
        }
        else
        {
            foreach (StepEntity unknown in model.AllUnknown().DistinctBy(instance => instance.EntityName))
            {
                string message = $"{unknown} is of no entity of {model.Schema}, so it and its like were not checked.";
                problems.Add(new IdsProblem(unknown, message));
            }
        }

        foreach (string name in model.CountByEntity().Keys.Where(IsOfComplexInstance))
        {
            problems.Add(
                new IdsProblem(null, $"IDS has no name for the complex instances of {name}, so they were not checked.")
            );
        }

        foreach (Finding finding in model.OpeningFindings.Where(IsSyntaxError))
        {
            string place = finding.Line is { } line ? FormattableString.Invariant($" on line {line}") : "";
            problems.Add(new IdsProblem(finding.Instance, $"The file is damaged{place}. {finding.Message}"));
        }

        return problems;
    }

    /// <summary>The relationships that do not say whose they are, so that no instance is known to have them.</summary>
    public static List<IdsProblem> OfLink(Link link, TargetModel target)
    {
        List<IdsProblem> problems = [];
        if (target.Model.Schema.FindType(link.Entity) is not EntityType entity)
        {
            return problems;
        }

        foreach (StepEntity relationship in target.Model.All(entity))
        {
            if (FaultOf(relationship, link.Attribute) is { } fault)
            {
                problems.Add(new IdsProblem(relationship, $"It is unknown whom {relationship} concerns. {fault}"));
            }
        }

        return problems;
    }

    private static bool IsOfComplexInstance(string entityName) => entityName.Contains('+', StringComparison.Ordinal);

    private static bool IsSyntaxError(Finding finding) =>
        finding is { Severity: Severity.Error, Kind: FindingKind.Syntax };

    private static bool NamesOnlyInstances(StepValue related)
    {
        if (related.Kind != StepValueKind.Aggregate)
        {
            return related.Kind == StepValueKind.Entity;
        }

        for (int i = 0; i < related.Count; i++)
        {
            if (related[i].Kind != StepValueKind.Entity)
            {
                return false;
            }
        }

        return true;
    }

    private static string? FaultOf(StepEntity relationship, string attribute)
    {
        try
        {
            StepValue related = ModelValues.Attribute(relationship, attribute);
            return NamesOnlyInstances(related) ? null : $"{attribute} is {related}.";
        }
        catch (UndecidedException broken)
        {
            return broken.Message;
        }
    }
}

using IfcCodegen.Checks.Standard.LateBound;

namespace IfcCodegen.Checks.Standard.Analysis;

/// <summary>The three levels at which loads are grouped, named as in IfcLoadGroupTypeEnum.</summary>
internal static class LoadGroups
{
    public const string Group = "LOAD_GROUP";
    public const string Case = "LOAD_CASE";
    public const string Combination = "LOAD_COMBINATION";

    public static IReadOnlyList<StepEntity> In(RuleContext context) =>
        context.InstancesOf("IfcStructuralLoadGroup", "IfcStructuralLoadCase");

    /// <summary>
    /// The level of a load group, or null for any other record. Either its entity or its PredefinedType makes it a load
    /// case: other rules report that the two disagree, and that must not give a second finding.
    /// </summary>
    public static string? LevelOf(StepEntity record)
    {
        if (record.IsA("IfcStructuralLoadCase"))
        {
            return Case;
        }

        return record.IsA("IfcStructuralLoadGroup") ? record.TextOf("PredefinedType") : null;
    }
}

using IfcCodegen.Checks.Rules;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Definitions;

/// <summary>
/// Keeps one level of the spatial structure out of those below it. A wrong chain always has a wrong link, so direct
/// wholes are enough.
/// </summary>
/// <param name="number">The number of the proposition.</param>
/// <param name="requirement">What it asks for.</param>
/// <param name="isBelow">Whether a whole is of a lower level.</param>
internal sealed class LevelsInOrder<T>(int number, string requirement, Func<IfcObjectDefinition, bool> isBelow)
    : Proposition<T>
    where T : IfcSpatialStructureElement
{
    public override string Code => $"IfcSpatialStructureElement.IP{number}";

    /// <summary>SPS002 reports it in the later releases.</summary>
    public override IfcReleases Releases => IfcReleases.Ifc2x3;

    public override string Requirement => requirement;

    public override string Explanation =>
        "The spatial structure is upside down here, so programs may not find what is in it. "
        + "Order it as site, building, storey, space.";

    protected override void Check(T instance, RuleContext context)
    {
        if (instance.Decomposes.Select(relation => relation.RelatingObject).FirstOrDefault(isBelow) is { } whole)
        {
            context.Report(instance, $"{instance} is a part of {whole}.");
        }
    }
}

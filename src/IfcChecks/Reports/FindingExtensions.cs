using IfcCodegen.Checks.Reports.Content;
using IfcCodegen.Core;

namespace IfcCodegen.Checks;

/// <summary>Where in the building a finding lies.</summary>
public static class FindingExtensions
{
    /// <summary>
    /// The storey of a finding's owner, or null. For a property set, a type or a relationship it is that of the first
    /// element that it belongs to and that has one. The model must still be open.
    /// </summary>
    /// <typeparam name="T">The storey's class in its release or the core, or <see cref="StepEntity"/>.</typeparam>
    public static T? GetStorey<T>(this Finding finding)
        where T : class
    {
        ArgumentNullException.ThrowIfNull(finding);
        if (finding.Owner is not { InstanceId: long ownerId } || finding.Instance?.Model is not { } model)
        {
            return null;
        }

        StepEntity? owner = model.Find(ownerId);
        IfcBuildingStorey? storey = owner is null ? null : Belonging.StoreyOf(owner);
        return storey?.InView(model.Schema).As<T>();
    }
}

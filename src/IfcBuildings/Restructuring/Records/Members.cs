using IfcCodegen.Core;

namespace IfcCodegen.Buildings.Restructuring;

/// <summary>Adds subjects to the list of an attachment.</summary>
internal static class Members
{
    /// <summary>
    /// The lists that grow long are edited in place through the core. Setting one anew would cost its whole length.
    /// </summary>
    public static void Add(StepEntity attachment, IReadOnlyList<StepEntity> members)
    {
        switch (attachment.InCore())
        {
            case IfcRelContainedInSpatialStructure containment:
                AddTo(containment.RelatedElements, members);
                break;
            case IfcRelAggregates aggregation:
                AddTo(aggregation.RelatedObjects, members);
                break;
            case IfcRelNests nesting:
                AddTo(nesting.RelatedObjects, members);
                break;
            case IfcRelDefinesByProperties properties:
                AddTo(properties.RelatedObjects, members);
                break;
            case IfcRelDefinesByType typing:
                AddTo(typing.RelatedObjects, members);
                break;
            case IfcRelAssociates association:
                AddTo(association.RelatedObjects, members);
                break;
            case IfcRelAssigns assignment:
                AddTo(assignment.RelatedObjects, members);
                break;
            case IfcPresentationLayerAssignment layer:
                AddTo(layer.AssignedItems, members);
                break;
            default:
                Append(attachment, attachment.SubjectList()!.Name, members);
                break;
        }
    }

    /// <summary>Sets any list of references anew, with more at its end.</summary>
    public static void Append(StepEntity record, string attribute, IEnumerable<StepEntity> more)
    {
        IEnumerable<StepEntity> all = record.Linked(attribute).Concat(more);
        record.SetValue(attribute, StepValue.FromElements(all.Select(member => member.ToStepValue())));
    }

    private static void AddTo<T>(IList<T> list, IReadOnlyList<StepEntity> members)
        where T : class
    {
        foreach (StepEntity member in members)
        {
            list.Add(member.As<T>() ?? throw new InvalidOperationException($"{member} is no {typeof(T).Name}."));
        }
    }
}

using IfcCodegen.Core;

namespace IfcCodegen.Buildings;

/// <summary>Removes the records that an edit has left without a user. What was unused before stays.</summary>
internal sealed class RecordSweeper(StepModel core)
{
    private readonly Stack<StepEntity> _suspects = [];

    public void Suspect(StepEntity? record)
    {
        if (record is not null)
        {
            _suspects.Push(record);
        }
    }

    /// <summary>Removes a record now, and suspects all that it refers to.</summary>
    public void Remove(StepEntity record)
    {
        foreach (StepValue value in record.RecordValues)
        {
            SuspectTargets(value);
        }

        core.Remove(record);
    }

    public void Sweep()
    {
        while (_suspects.Count > 0)
        {
            StepEntity suspect = _suspects.Pop();
            if (suspect.Model is null || StandsAlone(suspect.InCore()) || Annotations.CountUsers(suspect) > 0)
            {
                continue;
            }

            List<Annotations.Annotation> annotations = Annotations.Of(suspect);
            Remove(suspect);
            foreach (Annotations.Annotation annotation in annotations)
            {
                if (annotation.Relation.Model is not null && annotation.Members.Count == 0)
                {
                    Remove(annotation.Relation);
                }
            }
        }
    }

    /// <summary>
    /// Objects, types, materials, classification systems and templates mean something without a user, and the caller
    /// may be about to assign them again. What the core does not know, such as a document, is given the same benefit.
    /// </summary>
    private static bool StandsAlone(StepEntity record) =>
        record is (IfcRoot and not IfcPropertySetDefinition) or IfcMaterialDefinition or IfcExternalInformation
        || !record.EntityType.IsKnown;

    private void SuspectTargets(StepValue value)
    {
        if (value.Kind == StepValueKind.Entity)
        {
            _suspects.Push(value.AsEntity());
        }
        else if (value.Kind == StepValueKind.Aggregate)
        {
            foreach (StepValue element in value.AsList())
            {
                SuspectTargets(element);
            }
        }
    }
}

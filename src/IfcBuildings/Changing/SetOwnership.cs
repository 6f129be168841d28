using IfcCodegen.Core;
using IfcCodegen.Core.Reading;

namespace IfcCodegen.Buildings;

/// <summary>Ties sets to their owners: types list them, and other objects have them through a relationship.</summary>
internal sealed class SetOwnership(ModelEdit edit)
{
    /// <summary>
    /// Whether no one but some owners has a set. It costs the owners' number, not that of the others.
    /// </summary>
    public static bool BelongsOnlyTo(IfcPropertySetDefinition set, List<IfcObjectDefinition> owners)
    {
        Dictionary<IfcRelDefinesByProperties, int> ownersByRelation = [];
        foreach (IfcObjectDefinition owner in owners)
        {
            foreach (IfcRelDefinesByProperties relation in RelationsHolding(owner, set))
            {
                ownersByRelation[relation] = ownersByRelation.GetValueOrDefault(relation) + 1;
            }
        }

        int holders = ownersByRelation.Count + owners.Count(owner => owner is IfcTypeObject);
        bool hasOtherHolders = set.CountReferences() > holders && Annotations.CountUsers(set) > holders;
        return !hasOtherHolders && ownersByRelation.All(pair => pair.Key.RelatedObjects.Count == pair.Value);
    }

    /// <summary>
    /// The set that these owners have and no one else: the one they had, a copy of it, or a new and empty one.
    /// </summary>
    public IfcPropertySetDefinition Exclusive(TargetSet target, List<IfcObjectDefinition> owners)
    {
        IfcPropertySetDefinition set;
        if (target.Existing is null)
        {
            set = edit.AddRooted(NewSet(target), owners[0]);
        }
        else if (BelongsOnlyTo(target.Existing, owners))
        {
            return target.Existing;
        }
        else
        {
            set = (IfcPropertySetDefinition)edit.Split(target.Existing);
            Detach(target.Existing, owners);
        }

        Attach(set, owners);
        return set;
    }

    public void Detach(IfcPropertySetDefinition set, List<IfcObjectDefinition> owners)
    {
        foreach (IfcObjectDefinition owner in owners)
        {
            if (owner is IfcTypeObject type)
            {
                DetachFromType(set, type);
                continue;
            }

            foreach (IfcRelDefinesByProperties relation in RelationsHolding(owner, set))
            {
                Unbundle(relation, set, owner);
                edit.Leave(relation, relation.RelatedObjects, owner);
            }
        }

        edit.Abandon(set);
    }

    private static List<IfcRelDefinesByProperties> RelationsHolding(StepEntity owner, IfcPropertySetDefinition set) =>
        [.. PropertyFinder.RelationsOf(owner).Where(relation => PropertyFinder.SetsOf(relation).Contains(set))];

    private IfcPropertySetDefinition NewSet(TargetSet target) =>
        target.IsQuantitySet
            ? new IfcElementQuantity
            {
                GlobalId = edit.Core.NewGlobalId(),
                Name = target.Name,
                Quantities = [],
            }
            : new IfcPropertySet
            {
                GlobalId = edit.Core.NewGlobalId(),
                Name = target.Name,
                HasProperties = [],
            };

    private static void DetachFromType(IfcPropertySetDefinition set, IfcTypeObject type)
    {
        type.HasPropertySets!.RemoveEach(set);
        if (type.HasPropertySets!.Count == 0)
        {
            type.HasPropertySets = null;
        }
    }

    private void Attach(IfcPropertySetDefinition set, List<IfcObjectDefinition> owners)
    {
        foreach (IfcTypeObject type in owners.OfType<IfcTypeObject>())
        {
            type.HasPropertySets ??= [];
            type.HasPropertySets.Add(set);
        }

        List<IfcObjectDefinition> occurrences = owners.FindAll(owner => owner is not IfcTypeObject);
        if (occurrences.Count > 0)
        {
            Relate(set, occurrences, occurrences[0]);
        }
    }

    /// <summary>
    /// From IFC4 on one relationship may give several sets. Each other one gets its own, so that the owner keeps it.
    /// </summary>
    private void Unbundle(IfcRelDefinesByProperties relation, IfcPropertySetDefinition set, IfcRoot owner)
    {
        if (relation.RelatingPropertyDefinition is not IfcPropertySetDefinitionSet bundle)
        {
            return;
        }

        List<IfcPropertySetDefinition> others = [.. bundle.Value.Where(other => other != set)];
        foreach (IfcPropertySetDefinition other in others)
        {
            Relate(other, relation.RelatedObjects, owner);
        }

        relation.RelatingPropertyDefinition = set;
    }

    private void Relate(IfcPropertySetDefinition set, IList<IfcObjectDefinition> objects, IfcRoot owner) =>
        edit.AddRooted(
            new IfcRelDefinesByProperties
            {
                GlobalId = edit.Core.NewGlobalId(),
                RelatedObjects = objects,
                RelatingPropertyDefinition = set,
            },
            owner
        );
}

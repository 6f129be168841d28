using System.Collections.Generic;
using System.Linq;
using IfcCodegen.Metadata;

namespace IfcCodegen.Core.Reading;

/// <summary>Finds the sets of an instance of the core view, and the properties and quantities in them.</summary>
internal static class PropertyFinder
{
    /// <summary>
    /// Attributes of a predefined set that identify it or tie it to its owner, and so are no properties.
    /// </summary>
    private static readonly HashSet<string> IdentifyingAttributes =
    [
        "GlobalId",
        "OwnerHistory",
        "Name",
        "Description",
        "Material",
        "ProfileName",
        "ProfileDefinition",
    ];

    /// <summary>An owner's properties, then those of its type that it does not override.</summary>
    /// <param name="owner">An object, type, context, material or profile.</param>
    /// <param name="setName">The only set to open, or null for all.</param>
    public static List<FoundProperty> OwnAndInherited(StepEntity owner, string? setName = null)
    {
        List<FoundProperty> found = Own(owner, setName);
        IfcTypeObject? type = Hierarchy.TypeOf(owner);
        List<FoundProperty> ofType = type is null ? [] : Own(type, setName);
        if (ofType.Count == 0)
        {
            return found;
        }

        HashSet<(string, string, bool)> overridden = [.. found.Select(KeyOf)];
        foreach (FoundProperty property in ofType)
        {
            if (!overridden.Contains(KeyOf(property)))
            {
                found.Add(property with { IsFromType = true });
            }
        }

        return found;
    }

    /// <inheritdoc cref="OwnAndInherited" path="/param"/>
    public static List<FoundProperty> Own(StepEntity owner, string? setName = null)
    {
        List<FoundProperty> found = [];
        foreach (StepEntity set in SetsOf(owner))
        {
            string name = NameOfSet(set);
            if (setName is null || name == setName)
            {
                AddProperties(set, name, found);
            }
        }

        return found;
    }

    public static List<FoundProperty> InSet(StepEntity set)
    {
        List<FoundProperty> found = [];
        AddProperties(set, NameOfSet(set), found);
        return found;
    }

    /// <summary>The sets that an instance has itself, each once.</summary>
    public static IEnumerable<StepEntity> SetsOf(StepEntity owner) =>
        owner switch
        {
            IfcTypeObject type => type.ReadList(static type => type.HasPropertySets).Distinct(),
            IfcMaterialDefinition material => material.HasProperties,
            IfcProfileDef profile => profile.HasProperties,
            _ => SetsOf(RelationsOf(owner)),
        };

    public static IReadOnlyList<IfcRelDefinesByProperties> RelationsOf(StepEntity owner) =>
        owner switch
        {
            IfcObject occurrence => occurrence.IsDefinedBy,
            IfcContext context => context.IsDefinedBy,
            _ => [],
        };

    public static IReadOnlyList<IfcPropertySetDefinition> SetsOf(IfcRelDefinesByProperties relation) =>
        relation.Read(static relation => relation.RelatingPropertyDefinition) switch
        {
            IfcPropertySetDefinition set => [set],
            IfcPropertySetDefinitionSet several => several.ReadList(static several => several.Value),
            _ => [],
        };

    public static string NameOfSet(StepEntity set)
    {
        string? name = set.Read(static set =>
            set is IfcRoot root ? root.Name?.Value : ((IfcExtendedProperties)set).Name?.Value
        );
        if (string.IsNullOrEmpty(name) && IsPredefined(set))
        {
            return set.EntityName;
        }

        return name ?? "";
    }

    /// <summary>
    /// The sound members of a set, or of a complex property or quantity. Null for any other instance.
    /// </summary>
    public static IReadOnlyList<StepEntity>? MembersOf(StepEntity holder) =>
        holder switch
        {
            IfcPropertySet set => set.ReadList(static set => set.HasProperties),
            IfcElementQuantity set => set.ReadList(static set => set.Quantities),
            IfcComplexProperty complex => complex.ReadList(static complex => complex.HasProperties),
            IfcPhysicalComplexQuantity complex => complex.ReadList(static complex => complex.HasQuantities),
            IfcExtendedProperties set when !IsPredefined(set) => set.ReadList(static set => set.Properties),
            _ => null,
        };

    private static List<StepEntity> SetsOf(IReadOnlyList<IfcRelDefinesByProperties> relations)
    {
        var sets = new List<StepEntity>(relations.Count);
        var seen = new HashSet<StepEntity>();
        seen.EnsureCapacity(relations.Count);
        for (int i = 0; i < relations.Count; i++)
        {
            IReadOnlyList<IfcPropertySetDefinition> given = SetsOf(relations[i]);
            for (int j = 0; j < given.Count; j++)
            {
                bool isNew = seen.Add(given[j]);
                if (isNew)
                {
                    sets.Add(given[j]);
                }
            }
        }

        return sets;
    }

    private static (string, string, bool) KeyOf(FoundProperty property) =>
        (property.SetName, property.Name, property.IsQuantity);

    /// <summary>
    /// Whether a set has fixed attributes in place of a list, as a door's lining or IFC2X3's thermal properties.
    /// </summary>
    private static bool IsPredefined(StepEntity set) =>
        set switch
        {
            IfcPropertySet or IfcElementQuantity => false,
            IfcExtendedProperties extended => extended.GetValue(nameof(extended.Properties)).IsUnset,
            _ => true,
        };

    private static void AddProperties(StepEntity set, string setName, List<FoundProperty> found)
    {
        IReadOnlyList<StepEntity>? members = MembersOf(set);
        if (members is null)
        {
            AddAttributes(set, setName, found);
            return;
        }

        // Complex properties nest to any depth, hence a stack. Each is opened once, so that one which holds itself
        // ends.
        HashSet<StepEntity> opened = [];
        var pending = new Stack<(StepEntity Member, ComplexHolder? Within)>(members.Count);
        PushInOrder(pending, members, null);
        while (pending.Count > 0)
        {
            (StepEntity member, ComplexHolder? within) = pending.Pop();
            string? ownName = member.Read(NameOfMember);
            if (ownName is null || opened.Contains(member))
            {
                continue;
            }

            string name = within is null ? ownName : $"{within.Name}.{ownName}";
            IReadOnlyList<StepEntity>? parts = MembersOf(member);
            if (parts is null)
            {
                found.Add(new FoundProperty(set, setName, name, member, IsFromType: false, within));
            }
            else
            {
                opened.Add(member);
                PushInOrder(pending, parts, new ComplexHolder(member, name, within));
            }
        }
    }

    private static void PushInOrder(
        Stack<(StepEntity, ComplexHolder?)> pending,
        IReadOnlyList<StepEntity> members,
        ComplexHolder? within
    )
    {
        for (int i = members.Count - 1; i >= 0; i--)
        {
            pending.Push((members[i], within));
        }
    }

    private static string NameOfMember(StepEntity member) =>
        member is IfcProperty property ? property.Name.Value : ((IfcPhysicalQuantity)member).Name.Value;

    private static void AddAttributes(StepEntity set, string setName, List<FoundProperty> found)
    {
        StepEntity record = set.WithAllAttributes();
        foreach (EntityAttribute attribute in record.EntityType.Attributes)
        {
            bool isProperty =
                attribute.Kind == AttributeKind.Explicit && !IdentifyingAttributes.Contains(attribute.Name);
            if (isProperty && !record.GetValue(attribute.Name).IsUnset)
            {
                found.Add(new FoundProperty(set, setName, attribute.Name, set, IsFromType: false));
            }
        }
    }
}

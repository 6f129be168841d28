using System;
using System.Collections.Generic;
using System.Linq;

namespace IfcCodegen.Core;

/// <summary>Finds the properties and quantities of an element of any IFC release.</summary>
public static class PropertyQueries
{
    /// <summary>
    /// An object's properties and those of its type. Where both have one of the same set and name, the object's counts.
    /// </summary>
    /// <exception cref="ArgumentException">The instance is in no model.</exception>
    public static IReadOnlyList<ElementProperty> GetProperties(this StepEntity element) =>
        Collect(element, set => (set as IfcPropertySet)?.HasProperties);

    /// <summary>
    /// An object's quantities and those of its type. Where both have one of the same set and name, the object's counts.
    /// </summary>
    /// <exception cref="ArgumentException">The instance is in no model.</exception>
    public static IReadOnlyList<ElementProperty> GetQuantities(this StepEntity element) =>
        Collect(element, set => (set as IfcElementQuantity)?.Quantities);

    /// <summary>The property or quantity of a set and name, from the object or else its type, or null.</summary>
    /// <exception cref="ArgumentException">The instance is in no model.</exception>
    public static ElementProperty? FindProperty(this StepEntity element, string setName, string name) =>
        element
            .GetProperties()
            .Concat(element.GetQuantities())
            .FirstOrDefault(property => property.SetName == setName && property.Name == name);

    private static List<ElementProperty> Collect(
        StepEntity element,
        Func<IfcPropertySetDefinition, IEnumerable<StepEntity>?> membersOf
    )
    {
        StepEntity core = element.InCore();
        List<ElementProperty> found = [];
        foreach (IfcPropertySetDefinition set in OwnSets(core).Distinct())
        {
            found.AddRange(Leaves(set, membersOf(set) ?? [], isFromType: false));
        }

        HashSet<(string, string)> overridden = [.. found.Select(property => (property.SetName, property.Name))];
        IReadOnlyList<IfcRelDefinesByType> typings = (core as IfcObject)?.IsTypedBy ?? [];
        foreach (IfcPropertySetDefinition set in typings.SelectMany(typing => OwnSets(typing.RelatingType)).Distinct())
        {
            IEnumerable<ElementProperty> inherited = Leaves(set, membersOf(set) ?? [], isFromType: true);
            found.AddRange(inherited.Where(property => !overridden.Contains((property.SetName, property.Name))));
        }

        return found;
    }

    private static IEnumerable<IfcPropertySetDefinition> OwnSets(StepEntity owner) =>
        owner switch
        {
            IfcTypeObject type => type.HasPropertySets ?? [],
            IfcObject occurrence => occurrence.IsDefinedBy.SelectMany(SetsOf),
            IfcContext context => context.IsDefinedBy.SelectMany(SetsOf),
            _ => [],
        };

    private static IEnumerable<IfcPropertySetDefinition> SetsOf(IfcRelDefinesByProperties relation) =>
        relation.RelatingPropertyDefinition is IfcPropertySetDefinitionSet several
            ? several.Value
            : [(IfcPropertySetDefinition)relation.RelatingPropertyDefinition];

    /// <summary>Opens each complex property once, so that one which holds itself ends.</summary>
    private static IEnumerable<ElementProperty> Leaves(
        IfcPropertySetDefinition set,
        IEnumerable<StepEntity> members,
        bool isFromType
    )
    {
        var opened = new HashSet<StepEntity>();
        var pending = new Stack<(string Prefix, StepEntity Member)>(members.Reverse().Select(member => ("", member)));
        while (pending.Count > 0)
        {
            (string prefix, StepEntity member) = pending.Pop();
            string name = prefix + NameOf(member);
            IEnumerable<StepEntity>? parts = PartsOf(member);
            if (parts is null)
            {
                yield return new ElementProperty(set, name, member, isFromType);
            }
            else if (!opened.Contains(member))
            {
                opened.Add(member);
                foreach (StepEntity part in parts.Reverse())
                {
                    pending.Push((name + ".", part));
                }
            }
        }
    }

    private static string NameOf(StepEntity member) =>
        member is IfcProperty property ? property.Name.Value : ((IfcPhysicalQuantity)member).Name.Value;

    private static IEnumerable<StepEntity>? PartsOf(StepEntity member) =>
        member switch
        {
            IfcComplexProperty complex => complex.HasProperties,
            IfcPhysicalComplexQuantity complex => complex.HasQuantities,
            _ => null,
        };
}

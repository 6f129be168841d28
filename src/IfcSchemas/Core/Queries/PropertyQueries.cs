using System;
using System.Collections.Generic;
using System.Linq;

namespace IfcCodegen.Core;

/// <summary>Finds the properties and quantities of an element of any IFC release.</summary>
public static class PropertyQueries
{
    /// <summary>An object's properties and those of its type. Where both have one of the same set and name, the object's counts.</summary>
    /// <exception cref="ArgumentException">The instance is in no model.</exception>
    public static IReadOnlyList<ElementProperty> GetProperties(this StepEntity element) =>
        Collect(element, set => (set as IfcPropertySet)?.HasProperties);

    /// <summary>An object's quantities and those of its type. Where both have one of the same set and name, the object's counts.</summary>
    /// <exception cref="ArgumentException">The instance is in no model.</exception>
    public static IReadOnlyList<ElementProperty> GetQuantities(this StepEntity element) =>
        Collect(element, set => (set as IfcElementQuantity)?.Quantities);

    /// <summary>The property or quantity of a set and name, from the object or else from its type, or null.</summary>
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
        IEnumerable<ElementProperty> In(IEnumerable<IfcPropertySetDefinition>? sets, bool isFromType) =>
            (sets ?? [])
                .Distinct()
                .SelectMany(
                    set => Leaves(membersOf(set) ?? []),
                    (set, leaf) => new ElementProperty(set, leaf.Name, leaf.Definition, isFromType)
                );

        StepEntity core = element.InCore();
        IReadOnlyList<IfcRelDefinesByProperties> relations = (core as IfcObject)?.IsDefinedBy
            ?? (core as IfcContext)?.IsDefinedBy
            ?? [];
        List<ElementProperty> own =
        [
            .. In((core as IfcTypeObject)?.HasPropertySets ?? relations.SelectMany(SetsOf), isFromType: false),
        ];
        HashSet<(string, string)> overridden = [.. own.Select(property => (property.SetName, property.Name))];
        IEnumerable<IfcPropertySetDefinition>? ofType = (core as IfcObject)?.IsTypedBy.SelectMany(relation =>
            relation.RelatingType.HasPropertySets ?? []
        );
        return
        [
            .. own,
            .. In(ofType, isFromType: true).Where(property => !overridden.Contains((property.SetName, property.Name))),
        ];
    }

    private static IEnumerable<IfcPropertySetDefinition> SetsOf(IfcRelDefinesByProperties relation) =>
        relation.RelatingPropertyDefinition is IfcPropertySetDefinitionSet several
            ? several.Value
            : [(IfcPropertySetDefinition)relation.RelatingPropertyDefinition];

    /// <summary>Opens each complex property once, so that one which holds itself ends.</summary>
    private static IEnumerable<(string Name, StepEntity Definition)> Leaves(IEnumerable<StepEntity> members)
    {
        var opened = new HashSet<StepEntity>();
        var pending = new Stack<(string Prefix, StepEntity Member)>(members.Reverse().Select(member => ("", member)));
        while (pending.TryPop(out (string Prefix, StepEntity Member) next))
        {
            string name =
                next.Prefix
                + (
                    next.Member is IfcProperty property
                        ? property.Name.Value
                        : ((IfcPhysicalQuantity)next.Member).Name.Value
                );
            IEnumerable<StepEntity>? parts = (IEnumerable<StepEntity>?)
                (next.Member as IfcComplexProperty)?.HasProperties
                ?? (next.Member as IfcPhysicalComplexQuantity)?.HasQuantities;
            if (parts is null)
            {
                yield return (name, next.Member);
            }
            else if (opened.Add(next.Member))
            {
                parts.Reverse().ToList().ForEach(part => pending.Push((name + ".", part)));
            }
        }
    }
}

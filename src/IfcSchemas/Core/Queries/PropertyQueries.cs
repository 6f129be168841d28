using System;
using System.Collections.Generic;
using System.Linq;
using IfcCodegen.Core.Reading;

namespace IfcCodegen.Core;

/// <summary>Finds the properties and quantities of an element of any IFC release.</summary>
public static class PropertyQueries
{
    /// <summary>
    /// An object's properties and those of its type. Where both have one of the same set and name, the object's counts.
    /// </summary>
    /// <exception cref="ArgumentException">The instance is in no model.</exception>
    public static IReadOnlyList<ElementProperty> GetProperties(this StepEntity element) =>
        Collect(element, wantsQuantities: false);

    /// <summary>
    /// An object's quantities and those of its type. Where both have one of the same set and name, the object's counts.
    /// </summary>
    /// <exception cref="ArgumentException">The instance is in no model.</exception>
    public static IReadOnlyList<ElementProperty> GetQuantities(this StepEntity element) =>
        Collect(element, wantsQuantities: true);

    /// <summary>The property or quantity of a set and name, from the object or else its type, or null.</summary>
    /// <exception cref="ArgumentException">The instance is in no model.</exception>
    public static ElementProperty? FindProperty(this StepEntity element, string setName, string name) =>
        element
            .GetProperties()
            .Concat(element.GetQuantities())
            .FirstOrDefault(property => property.SetName == setName && property.Name == name);

    private static List<ElementProperty> Collect(StepEntity element, bool wantsQuantities)
    {
        List<ElementProperty> properties = [];
        foreach (FoundProperty found in PropertyFinder.OwnAndInherited(element.InCore()))
        {
            if (found.Set is IfcPropertySetDefinition && found.IsQuantity == wantsQuantities)
            {
                properties.Add(new ElementProperty(found));
            }
        }

        return properties;
    }
}

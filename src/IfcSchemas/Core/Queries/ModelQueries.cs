using System;
using System.Collections.Generic;
using System.Linq;

namespace IfcCodegen.Core;

/// <summary>What everyone asks of a model of any IFC release. The answers are instances of its core view.</summary>
public static class ModelQueries
{
    /// <summary>The same instance as a type of the core schema.</summary>
    /// <exception cref="ArgumentException">The instance is in no model.</exception>
    public static StepEntity InCore(this StepEntity entity)
    {
        ArgumentNullException.ThrowIfNull(entity);
        if (entity.Model is null)
        {
            throw new ArgumentException($"{entity} is in no model.", nameof(entity));
        }

        return entity.InView(CoreSchema.Instance);
    }

    /// <summary>The first project, or null for a file that has none.</summary>
    public static IfcProject? GetProject(this StepModel model)
    {
        ArgumentNullException.ThrowIfNull(model);
        IReadOnlyList<IfcProject> projects = model.View(CoreSchema.Instance).All<IfcProject>();
        return projects.Count > 0 ? projects[0] : null;
    }

    /// <summary>The units that the project assigns.</summary>
    public static ProjectUnits GetUnits(this StepModel model) => new(model.GetProject());

    /// <summary>The project with the places below it, or null for a file that has no project.</summary>
    public static SpatialNode? GetSpatialTree(this StepModel model) =>
        model.GetProject() is { } project ? SpatialNode.Build(project) : null;

    /// <summary>
    /// The nearest place that an object lies in: its container, or that of what it is a part of, an opening in, or
    /// fills an opening of.
    /// </summary>
    /// <exception cref="ArgumentException">The instance is in no model.</exception>
    public static IfcSpatialElement? GetContainer(this StepEntity element) =>
        Above(element).OfType<IfcSpatialElement>().FirstOrDefault();

    /// <summary>The storey that an object lies in, also through a space or its whole, or null.</summary>
    /// <exception cref="ArgumentException">The instance is in no model.</exception>
    public static IfcBuildingStorey? GetStorey(this StepEntity element) =>
        Above(element).OfType<IfcBuildingStorey>().FirstOrDefault();

    private static IEnumerable<IfcObjectDefinition> Above(StepEntity element)
    {
        var current = element.InCore() as IfcObjectDefinition;
        HashSet<IfcObjectDefinition> seen = [];
        while (current is not null)
        {
            seen.Add(current);
            current = ParentOf(current);
            if (current is null || seen.Contains(current))
            {
                yield break;
            }

            yield return current;
        }
    }

    private static IfcObjectDefinition? ParentOf(IfcObjectDefinition child) =>
        child switch
        {
            IfcProduct { ContainedInStructure: [var containment, ..] } => containment.RelatingStructure,
            { Decomposes: [var aggregation, ..] } => aggregation.RelatingObject,
            { Nests: [var nesting, ..] } => nesting.RelatingObject,
            IfcFeatureElementSubtraction { VoidsElements: [var voiding, ..] } => voiding.RelatingBuildingElement,
            IfcFeatureElementAddition { ProjectsElements: [var projection, ..] } => projection.RelatingElement,
            IfcElement { FillsVoids: [var filling, ..] } => filling.RelatingOpeningElement,
            _ => null,
        };
}

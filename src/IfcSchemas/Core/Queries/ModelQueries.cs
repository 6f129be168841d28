using System;
using System.Collections.Generic;
using IfcCodegen.Core.Reading;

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

    /// <summary>The units that the project assigns, or the library in a file that has no project.</summary>
    public static ProjectUnits GetUnits(this StepModel model)
    {
        ArgumentNullException.ThrowIfNull(model);
        return new ProjectUnits(AssignedUnits.Of(model));
    }

    /// <summary>The project with the places below it, or null for a file that has no project.</summary>
    public static SpatialNode? GetSpatialTree(this StepModel model) =>
        model.GetProject() is { } project ? SpatialNode.Build(project) : null;

    /// <summary>
    /// The nearest place that an object lies in: its container, or that of what it is a part of, an opening in, or
    /// fills an opening of.
    /// </summary>
    /// <exception cref="ArgumentException">The instance is in no model.</exception>
    public static IfcSpatialElement? GetContainer(this StepEntity element) =>
        Hierarchy.NearestAbove<IfcSpatialElement>(element.InCore());

    /// <summary>The storey that an object lies in, also through a space or its whole, or null.</summary>
    /// <exception cref="ArgumentException">The instance is in no model.</exception>
    public static IfcBuildingStorey? GetStorey(this StepEntity element) =>
        Hierarchy.NearestAbove<IfcBuildingStorey>(element.InCore());
}

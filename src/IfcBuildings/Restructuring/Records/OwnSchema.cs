using IfcCodegen.Core;
using IfcCodegen.Core.Reading;

namespace IfcCodegen.Buildings.Restructuring;

/// <summary>
/// Checks the arguments of the edits and brings them into their release's own schema. The core would not do, because it
/// knows neither every entity nor every attribute.
/// </summary>
internal static class OwnSchema
{
    /// <exception cref="InvalidOperationException">
    /// The model was not read with the whole schema of an IFC release.
    /// </exception>
    public static StepModel Of(StepModel model)
    {
        StepModel own = model;
        if (model.Schema.IsPartial)
        {
            IReadOnlyList<StepEntity> projects = model.AllOf(nameof(IfcProject));
            IReadOnlyList<StepEntity> instances = projects.Count > 0 ? projects : model.All<StepEntity>();
            own = instances.Count > 0 ? instances[0].InRelease().Model! : model;
        }

        RefuseUnlessWhole(own.Schema);
        return own;
    }

    /// <summary>The objects of a model or view, each once.</summary>
    /// <exception cref="ArgumentException">One is null, is not in the model, or is no object.</exception>
    public static List<StepEntity> ObjectsIn(StepModel model, IEnumerable<StepEntity> elements)
    {
        List<StepEntity> objects = [];
        foreach (StepEntity? element in elements)
        {
            if (element?.Model is null || element.Model.View(model.Schema) != model)
            {
                throw new ArgumentException($"{element?.ToString() ?? "Null"} is not in this model.", nameof(elements));
            }

            StepEntity own = element.InRelease();
            RefuseUnlessWhole(own.EntityType.Schema);
            if (!own.Kind().IsObject && own.InCore() is not IfcObjectDefinition)
            {
                throw new ArgumentException($"{own} is no element, place, type or other object.", nameof(elements));
            }

            objects.Add(own);
        }

        return [.. objects.Distinct()];
    }

    private static void RefuseUnlessWhole(StepSchema schema)
    {
        if (schema.IsPartial)
        {
            throw new InvalidOperationException(
                $"{schema} does not know whole records. Open the file with the schema of its own release."
            );
        }

        if (schema.FindType(nameof(IfcObjectDefinition)) is null)
        {
            throw new InvalidOperationException($"{schema} is no release of IFC.");
        }
    }
}

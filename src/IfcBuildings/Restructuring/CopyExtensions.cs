using IfcCodegen.Buildings.Restructuring;
using IfcCodegen.Core;

namespace IfcCodegen.Buildings;

/// <summary>
/// Copies elements of any release with all that belongs to them: openings, parts, styles, layers, materials, types,
/// properties, classifications and the places above. Nothing moves, and a valid model stays valid. A call that throws
/// has changed nothing. What could not be copied is listed by the source's
/// <see cref="QueryProblems.GetQueryProblems"/>.
/// </summary>
public static class CopyExtensions
{
    /// <summary>
    /// A new model with these elements alone, in the same units and with the same GlobalIds. A place comes with its
    /// contents, and a group with its members.
    /// </summary>
    /// <exception cref="ArgumentException">One is not an object of this model.</exception>
    /// <exception cref="InvalidOperationException">
    /// The file was read with the core alone, or an element cannot be kept in its place.
    /// </exception>
    public static StepModel Extract(this StepModel model, IEnumerable<StepEntity> elements)
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(elements);
        StepModel source = OwnSchema.Of(model);
        List<StepEntity> objects = OwnSchema.ObjectsIn(model, elements);
        var extract = StepModel.Create(source.Schema);
        extract.Header.Description = source.Header.Description;
        extract.Header.Authors = source.Header.Authors;
        extract.Header.Organizations = source.Header.Organizations;
        extract.Header.OriginatingSystem = source.Header.OriginatingSystem;
        extract.Header.PreprocessorVersion = source.Header.PreprocessorVersion;
        ModelCopier.Copy(source, extract, objects);
        return extract;
    }

    /// <summary>
    /// Copies elements of one other model into this one, in this one's units. A place, group or equal type whose
    /// GlobalId this model has already is shared. Any other object with such a GlobalId gets a new one.
    /// </summary>
    /// <exception cref="ArgumentException">They are not objects of one other model of the same release.</exception>
    /// <exception cref="InvalidOperationException">
    /// A file was read with the core alone, its unit of length or angle is broken, or an element cannot be kept in its
    /// place.
    /// </exception>
    public static CopyResult CopyElements(this StepModel target, IEnumerable<StepEntity> elements)
    {
        ArgumentNullException.ThrowIfNull(target);
        ArgumentNullException.ThrowIfNull(elements);
        StepEntity[] chosen = [.. elements];
        if (chosen.Length == 0)
        {
            return new CopyResult([], []);
        }

        StepModel source = chosen[0]?.Model
            ?? throw new ArgumentException("The first element is in no model.", nameof(elements));
        return ModelCopier.Copy(OwnSchema.Of(source), OwnSchema.Of(target), OwnSchema.ObjectsIn(source, chosen));
    }

    /// <summary>
    /// Copies all of another model into this one, as <see cref="CopyElements"/> does. The project and the places that
    /// both have gain the property sets that they lack.
    /// </summary>
    /// <exception cref="ArgumentException">The source is this model, or is of another release.</exception>
    /// <inheritdoc cref="CopyElements"/>
    public static CopyResult Merge(this StepModel target, StepModel source)
    {
        ArgumentNullException.ThrowIfNull(target);
        ArgumentNullException.ThrowIfNull(source);
        return ModelCopier.Merge(OwnSchema.Of(source), OwnSchema.Of(target));
    }

    /// <summary>
    /// Adds a copy of a product, with its openings, parts and contents, at the same position and under new GlobalIds.
    /// It has its own placement and geometry, and shares the storey, type, material and property sets.
    /// </summary>
    /// <exception cref="ArgumentException">It is not a product of this model.</exception>
    /// <exception cref="InvalidOperationException">
    /// The file was read with the core alone, or the record is damaged.
    /// </exception>
    public static T Duplicate<T>(this StepModel model, T product)
        where T : StepEntity
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(product);
        StepEntity own = OwnSchema.ObjectsIn(model, [product])[0];
        if (!own.IsA(nameof(IfcProduct)))
        {
            throw new ArgumentException($"{product} is no element, place or other product.", nameof(product));
        }

        return ModelCopier.Duplicate(own.Model!, own).InView(product.EntityType.Schema).As<T>()!;
    }
}

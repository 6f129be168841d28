using IfcCodegen.Core;
using IfcCodegen.Geometry.Products;

namespace IfcCodegen.Geometry;

/// <summary>
/// Makes the shapes of one model, of any IFC release. It remembers placements and mapped items between calls, so make
/// a new one after editing the model. Any number of threads may use it.
/// </summary>
public sealed class Mesher
{
    private readonly ModelGeometry _geometry;

    /// <summary>A mesher for a model or any view of it.</summary>
    /// <exception cref="GeometryException">The project's units cannot be converted to metres and radians.</exception>
    public Mesher(StepModel model, MeshOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(model);
        Rehearsal.Start();
        _geometry = new ModelGeometry(model.View(CoreSchema.Instance), options ?? new MeshOptions());
    }

    /// <summary>
    /// The shape of a product, or of a representation or one of its items in its own frame. What is broken becomes a
    /// problem of the shape.
    /// </summary>
    /// <exception cref="ArgumentException">The instance is none of those, or belongs to another model.</exception>
    /// <exception cref="MeshLimitException">A budget of the options has run out. Each call has its own.</exception>
    public Shape GetShape(StepEntity instance, CancellationToken cancellation = default)
    {
        StepEntity inCore = instance.InCore();
        if (inCore.Model != _geometry.Model)
        {
            throw new ArgumentException($"{instance} belongs to another model.", nameof(instance));
        }

        bool isKnownKind = inCore is IfcProduct or IfcRepresentation or IfcRepresentationItem;
        if (!isKnownKind && UnknownProduct.Of(inCore) is null)
        {
            throw new ArgumentException(
                $"{instance} is neither a product, a representation nor a representation item.",
                nameof(instance)
            );
        }

        using var run = new MeshRun(_geometry);
        return run.Build(inCore, cancellation);
    }

    /// <summary>
    /// The shape of every product that has parts, curves, problems or notes, in the file's order, with those of unknown
    /// entities last. They are made on all cores, a little ahead of the loop that takes them, so memory holds only the
    /// shapes that the caller keeps.
    /// </summary>
    /// <exception cref="MeshLimitException">A budget of the options has run out, and shapes are missing.</exception>
    public IEnumerable<Shape> GetShapes(CancellationToken cancellation = default)
    {
        IReadOnlyList<StepEntity> products = AllProducts();
        using var run = new MeshRun(_geometry, isWholeModel: true);
        Shape? ShapeIfWanted(StepEntity product, CancellationToken stop) =>
            IsWanted(product) ? run.Build(product, stop) : null;

        int done = 0;
        foreach (Shape? shape in OrderedParallel.Select(products, ShapeIfWanted, cancellation))
        {
            run.Budget.CheckTime();
            done++;
            _geometry.Options.Progress?.Report((double)done / products.Count);
            if (shape is not null && (shape.HasGeometry || shape.Problems.Count > 0 || shape.Notes.Count > 0))
            {
                yield return shape;
            }
        }
    }

    internal static bool IsSpace(StepEntity product) =>
        product is IfcSpace or IfcSpatialZone or IfcExternalSpatialElement;

    /// <summary>Which instances of unknown entities are products is left for the threads to find out.</summary>
    private IReadOnlyList<StepEntity> AllProducts()
    {
        IReadOnlyList<StepEntity> known = _geometry.Model.All<IfcProduct>();
        IReadOnlyList<StepEntity> unknown = _geometry.Model.AllUnknown();
        return unknown.Count == 0 ? known : new JoinedList<StepEntity>(known, unknown);
    }

    private bool IsWanted(StepEntity product)
    {
        UnknownProduct? unknown = UnknownProduct.Of(product);
        if (product is not IfcProduct && unknown is null)
        {
            return false;
        }

        if (product is IfcFeatureElementSubtraction || unknown is { IsOpening: true })
        {
            return _geometry.Options.IncludeOpenings;
        }

        return _geometry.Options.IncludeSpaces || !IsSpace(product);
    }
}

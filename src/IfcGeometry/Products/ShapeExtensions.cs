namespace IfcCodegen.Geometry;

/// <summary>Geometry in one call. For many single products, a <see cref="Mesher"/> is faster.</summary>
public static class ShapeExtensions
{
    /// <inheritdoc cref="Mesher.GetShape"/>
    public static Shape GetShape(
        this StepEntity instance,
        MeshOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(instance);
        StepModel model = instance.Model
            ?? throw new ArgumentException($"{instance} is in no model.", nameof(instance));
        return new Mesher(model, options).GetShape(instance, cancellation);
    }

    /// <inheritdoc cref="Mesher.GetShapes"/>
    public static IEnumerable<Shape> GetShapes(
        this StepModel model,
        MeshOptions? options = null,
        CancellationToken cancellation = default
    ) => new Mesher(model, options).GetShapes(cancellation);
}

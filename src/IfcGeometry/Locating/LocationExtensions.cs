using IfcCodegen.Core;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Geometry;

/// <summary>Curves, points, placements and the map conversion of a model of any IFC release, in metres.</summary>
public static class LocationExtensions
{
    /// <summary>The shape of an IfcCurve, or of one segment of a composite curve.</summary>
    /// <exception cref="ArgumentException">The instance is of another kind, or in no model.</exception>
    /// <exception cref="GeometryException">The instance, or one that it is built on, is broken.</exception>
    public static CurvePath GetCurve(this StepEntity curve) => Read(curve, (core, context) => new CurvePath(
                core switch
                {
                    IfcCurve whole => CurveReader.Read(whole, context),
                    IfcSegment segment => CompositeCurveReader.Read(segment, context),
                    _ => throw new ArgumentException($"{curve} is not a curve.", nameof(curve)),
                },
                context.Metres
            ));

    /// <summary>Where an IfcPoint of any kind lies, in the coordinates of its representation.</summary>
    /// <inheritdoc cref="GetCurve" path="/exception"/>
    public static Vector3d GetPoint(this StepEntity point) =>
        Read(point, (core, context) =>
            PointReader.Read(
                core as IfcPoint ?? throw new ArgumentException($"{point} is not a point.", nameof(point)),
                context
            ) * context.Metres
        );

    /// <summary>The map that an IfcObjectPlacement gives to the project's coordinates, or an IfcPlacement to those around it.</summary>
    /// <inheritdoc cref="GetCurve" path="/exception"/>
    public static Transform3d GetTransform(this StepEntity placement) => Read(placement, (core, context) =>
        {
            Transform3d transform = core switch
            {
                IfcObjectPlacement ofObject => PlacementReader.Read(ofObject, context),
                IfcPlacement axes => PlacementReader.Read(axes, context),
                _ => throw new ArgumentException($"{placement} is not a placement.", nameof(placement)),
            };
            return transform with { Origin = transform.Origin * context.Metres };
        });

    /// <summary>The map from the project's coordinates to eastings, northings and height, or null if the model has no conversion.</summary>
    /// <exception cref="GeometryException">The conversion is broken, or leads to longitude and latitude.</exception>
    public static Transform3d? GetMapConversion(this StepModel model)
    {
        ArgumentNullException.ThrowIfNull(model);

        // A conversion may also lead from one map to another, and a plan's context may have one beside the model's.
        IfcCoordinateOperation? operation = model
            .View(CoreSchema.Instance)
            .All<IfcCoordinateOperation>()
            .Select(candidate =>
                (
                    Operation: candidate,
                    Dimensions: Read(candidate, (_, _) =>
                        (candidate.SourceCRS as IfcGeometricRepresentationContext)?.CoordinateSpaceDimension.Value
                    )
                )
            )
            .Where(candidate => candidate.Dimensions is not null)
            .OrderByDescending(candidate => candidate.Dimensions)
            .FirstOrDefault()
            .Operation;
        return operation is null
            ? null
            : Read(operation, (_, context) => MapConversionReader.Read(operation, context.Metres));
    }

    private static T Read<T>(StepEntity instance, Func<StepEntity, ShapeContext, T> read)
    {
        StepEntity core = instance.InCore();
        try
        {
            ProjectUnits units = core.Model!.GetUnits();
            var context = new ShapeContext(units.Metres, units.Radians, new MeshOptions().ToleranceFor(units.Metres));
            T result = read(core, context);
            return context.Problems is [var problem, ..] ? throw problem : result;
        }
        catch (GeometryException exception) when (exception.Instance is null)
        {
            throw new GeometryException(exception.Cause, instance, exception);
        }
        catch (Exception exception)
            when (exception is StepAttributeException or InvalidOperationException and not ObjectDisposedException)
        {
            throw new GeometryException(exception.Message, instance, exception);
        }
    }
}

using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Geometry;

/// <summary>Curves, points, placements and the map conversion of a model of any IFC release, in metres.</summary>
public static class LocationExtensions
{
    /// <summary>The shape of an IfcCurve, or of one segment of a composite curve.</summary>
    /// <exception cref="ArgumentException">The instance is of another kind, or in no model.</exception>
    /// <exception cref="GeometryException">The instance, or one that it is built on, is broken.</exception>
    public static CurvePath GetCurve(this StepEntity curve) => Read(curve, ReadCurve);

    /// <summary>Where an IfcPoint of any kind lies, in the coordinates of its representation.</summary>
    /// <inheritdoc cref="GetCurve" path="/exception"/>
    public static Vector3d GetPoint(this StepEntity point) => Read(point, ReadPoint);

    /// <summary>
    /// The map that an IfcObjectPlacement gives to the project's coordinates, or an IfcPlacement to those around it.
    /// </summary>
    /// <inheritdoc cref="GetCurve" path="/exception"/>
    public static Transform3d GetTransform(this StepEntity placement) => Read(placement, ReadTransform);

    /// <summary>
    /// The map from the project's coordinates to eastings, northings and height, or null if the model has no
    /// conversion.
    /// </summary>
    /// <exception cref="GeometryException">The conversion is broken, or leads to longitude and latitude.</exception>
    public static Transform3d? GetMapConversion(this StepModel model)
    {
        ArgumentNullException.ThrowIfNull(model);

        // A conversion may also lead from one map to another, and a plan's context may have one beside the model's.
        IfcCoordinateOperation? best = null;
        long bestDimensions = 0;
        foreach (IfcCoordinateOperation operation in model.View(CoreSchema.Instance).All<IfcCoordinateOperation>())
        {
            long? dimensions = Read(operation, (_, _) => DimensionsOfSource(operation));
            if (dimensions is not null && (best is null || dimensions > bestDimensions))
            {
                best = operation;
                bestDimensions = dimensions.Value;
            }
        }

        if (best is null)
        {
            return null;
        }

        return Read(best, (_, context) => MapConversionReader.Read(best, context.Metres));
    }

    /// <summary>Null where the conversion starts from another map, and not from a context of the project.</summary>
    private static long? DimensionsOfSource(IfcCoordinateOperation operation) =>
        (operation.SourceCRS as IfcGeometricRepresentationContext)?.CoordinateSpaceDimension.Value;

    private static CurvePath ReadCurve(StepEntity curve, ShapeContext context)
    {
        Curve shape = curve switch
        {
            IfcCurve whole => CurveReader.Read(whole, context),
            IfcSegment segment => CompositeCurveReader.Read(segment, context),
            _ => throw new ArgumentException($"{curve} is not a curve.", nameof(curve)),
        };
        return new CurvePath(shape, context.Metres);
    }

    private static Vector3d ReadPoint(StepEntity point, ShapeContext context)
    {
        if (point is not IfcPoint known)
        {
            throw new ArgumentException($"{point} is not a point.", nameof(point));
        }

        return PointReader.Read(known, context) * context.Metres;
    }

    private static Transform3d ReadTransform(StepEntity placement, ShapeContext context)
    {
        Transform3d transform = placement switch
        {
            IfcObjectPlacement ofObject => PlacementReader.Read(ofObject, context),
            IfcPlacement axes => PlacementReader.Read(axes, context),
            _ => throw new ArgumentException($"{placement} is not a placement.", nameof(placement)),
        };
        return transform with { Origin = transform.Origin * context.Metres };
    }

    /// <summary>Reads the core view of an instance. Any problem is thrown, with the instance at fault.</summary>
    private static T Read<T>(StepEntity instance, Func<StepEntity, ShapeContext, T> read)
    {
        StepEntity core = instance.InCore();
        try
        {
            ProjectUnits units = core.Model!.GetUnits();
            var context = new ShapeContext(units.Metres, units.Radians, new MeshOptions().ToleranceFor(units.Metres));
            T result = read(core, context);
            if (context.Problems.Count > 0)
            {
                throw context.Problems[0];
            }

            return result;
        }
        catch (GeometryException exception) when (exception.Instance is null)
        {
            throw new GeometryException(exception.Cause, instance, exception);
        }
        catch (Exception exception)
            when (exception is StepAttributeException or (InvalidOperationException and not ObjectDisposedException))
        {
            throw new GeometryException(exception.Message, instance, exception);
        }
    }
}

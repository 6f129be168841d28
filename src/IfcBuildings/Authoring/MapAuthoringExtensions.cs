using IfcCodegen.Core;

namespace IfcCodegen.Buildings;

/// <summary>Puts a model of any release on a map.</summary>
public static class MapAuthoringExtensions
{
    /// <summary>
    /// States where the model's origin lies on a map, in place of what the model stated. Nothing in it moves.
    /// </summary>
    /// <param name="model">The model.</param>
    /// <param name="epsgCode">The EPSG code of a projected system in metres, such as 25832.</param>
    /// <param name="eastings">The origin's easting in metres.</param>
    /// <param name="northings">The origin's northing in metres.</param>
    /// <param name="height">The origin's height in metres.</param>
    /// <param name="rotation">The angle from the map's east to the model's X axis, anticlockwise, in radians.</param>
    public static void SetMapPosition(
        this StepModel model,
        int epsgCode,
        double eastings,
        double northings,
        double height = 0,
        double rotation = 0
    )
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(epsgCode);
        Require.Number(eastings);
        Require.Number(northings);
        Require.Number(height);
        Require.Number(rotation);
        string system = FormattableString.Invariant($"EPSG:{epsgCode}");
        var origin = new Triple(eastings, northings, height);
        using var edit = new AuthoringEdit(model);
        if (edit.IsIfc2x3)
        {
            WriteProperties(edit, system, origin, rotation);
        }
        else
        {
            WriteConversions(edit, system, origin, rotation);
        }

        edit.Edit.Commit();
    }

    /// <summary>Every context gets the same conversion, as buildingSMART's rule GRF001 asks.</summary>
    private static void WriteConversions(AuthoringEdit edit, string system, Triple origin, double rotation)
    {
        StepModel core = edit.Edit.Core;
        foreach (IfcCoordinateOperation old in core.All<IfcCoordinateOperation>().ToList())
        {
            if (old.SourceCRS is IfcGeometricRepresentationContext)
            {
                edit.Edit.Remove(old);
            }
        }

        // A project without any context gets one here.
        edit.Contexts.Body();
        var map = new IfcProjectedCRS { Name = system, MapUnit = ProjectUnits.Metre() };
        foreach (IfcGeometricRepresentationContext context in core.All<IfcGeometricRepresentationContext>().ToList())
        {
            if (context is IfcGeometricRepresentationSubContext)
            {
                continue;
            }

            core.Add(
                new IfcMapConversion
                {
                    SourceCRS = context,
                    TargetCRS = map,
                    Eastings = origin.X,
                    Northings = origin.Y,
                    OrthogonalHeight = origin.Z,
                    XAxisAbscissa = Math.Cos(rotation),
                    XAxisOrdinate = Math.Sin(rotation),
                    Scale = edit.Shapes.MetresPerUnit,
                }
            );
        }
    }

    /// <summary>A property's length is in the project's unit, so the map is too, and the scale is one.</summary>
    private static void WriteProperties(AuthoringEdit edit, string system, Triple origin, double rotation)
    {
        IfcProject project = edit.Project;
        List<StepEntity> owners = [project, .. edit.Edit.Core.All<IfcSite>()];
        foreach (StepEntity owner in owners)
        {
            foreach (PropertyValue old in owner.GetAllProperties().Where(IsAboutMap))
            {
                owner.RemoveProperty(old.SetName, old.Name);
            }
        }

        void Set(string name, object value) => project.SetProperty(GeoreferenceExtensions.ConversionSet, name, value);

        project.SetProperty(GeoreferenceExtensions.SystemSet, nameof(IfcProjectedCRS.Name), system);
        Set(nameof(IfcMapConversion.Eastings), new IfcLengthMeasure(edit.Shapes.Length(origin.X)));
        Set(nameof(IfcMapConversion.Northings), new IfcLengthMeasure(edit.Shapes.Length(origin.Y)));
        Set(nameof(IfcMapConversion.OrthogonalHeight), new IfcLengthMeasure(edit.Shapes.Length(origin.Z)));
        Set(nameof(IfcMapConversion.XAxisAbscissa), new IfcReal(Math.Cos(rotation)));
        Set(nameof(IfcMapConversion.XAxisOrdinate), new IfcReal(Math.Sin(rotation)));
        Set(nameof(IfcMapConversion.Scale), new IfcReal(1));
    }

    private static bool IsAboutMap(PropertyValue property) =>
        property.SetName.Equals(GeoreferenceExtensions.ConversionSet, StringComparison.OrdinalIgnoreCase)
        || property.SetName.Equals(GeoreferenceExtensions.SystemSet, StringComparison.OrdinalIgnoreCase);
}

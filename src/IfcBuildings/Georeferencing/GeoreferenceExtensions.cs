using IfcCodegen.Core;
using IfcCodegen.Core.Reading;

namespace IfcCodegen.Buildings;

/// <summary>Finds where a model of any release lies on Earth.</summary>
public static class GeoreferenceExtensions
{
    /// <summary>
    /// The sets in which, by buildingSMART's convention, IFC2X3 keeps what later releases have entities for.
    /// </summary>
    internal const string ConversionSet = "ePSet_MapConversion";
    internal const string SystemSet = "ePSet_ProjectedCRS";

    /// <summary>A compound angle has degrees, minutes, seconds and millionths of a second.</summary>
    private static readonly double[] PartsPerDegree = [1, 60, 3600, 3600e6];

    /// <summary>
    /// The map position, the site's latitude and longitude, and true north. Null if the file has none.
    /// </summary>
    public static Georeference? GetGeoreference(this StepModel model)
    {
        ArgumentNullException.ThrowIfNull(model);
        StepModel core = model.View(CoreSchema.Instance);
        double? metres = model.GetUnitSystem().Length.Factor;

        // A file may also convert its plan's context, or one reference system to another.
        IfcCoordinateOperation? operation = core.All<IfcCoordinateOperation>()
            .OrderByDescending(operation => operation.Read(StartsAtModelContext))
            .FirstOrDefault();
        Georeference found = operation is null ? FromProperties(core, metres) : FromOperation(operation, metres);
        found = WithSite(found, core, metres) with { TrueNorth = TrueNorthOf(core) };
        return found == new Georeference() ? null : found;
    }

    private static bool StartsAtModelContext(IfcCoordinateOperation operation) =>
        operation.SourceCRS is IfcGeometricRepresentationContext { CoordinateSpaceDimension.Value: 3 };

    private static Georeference FromOperation(IfcCoordinateOperation operation, double? projectMetres)
    {
        IfcCoordinateReferenceSystem? system = operation.Read(static operation => operation.TargetCRS);
        var projected = system as IfcProjectedCRS;
        double? metres = system?.Read(system =>
            system is IfcProjectedCRS { MapUnit: { } unit } ? MeasureUnit.Of(unit).Factor : projectMetres
        );
        var named = new Georeference
        {
            CoordinateSystem = system?.Read(static system => system.Name?.Value),
            GeodeticDatum = system?.Read(static system => system.GeodeticDatum?.Value),
            VerticalDatum = projected?.Read(static system => system.VerticalDatum?.Value),
        };
        return operation switch
        {
            IfcMapConversion map => named with
            {
                Eastings = map.Read(static map => (double?)map.Eastings.Value) * metres,
                Northings = map.Read(static map => (double?)map.Northings.Value) * metres,
                Height = map.Read(static map => (double?)map.OrthogonalHeight.Value) * metres,
                Rotation = map.Read(static map => AngleOf(map.XAxisAbscissa?.Value, map.XAxisOrdinate?.Value)),
                Scale = map.Read(static map => map.Scale?.Value),
            },

            // On a geographic system its coordinates are angles, and no place on a map.
            IfcRigidOperation shift => named with
            {
                Eastings = shift.Read(static shift => (shift.FirstCoordinate as IfcLengthMeasure?)?.Value) * metres,
                Northings = shift.Read(static shift => (shift.SecondCoordinate as IfcLengthMeasure?)?.Value) * metres,
                Height = shift.Read(static shift => shift.Height?.Value) * metres,
            },
            _ => named,
        };
    }

    private static Georeference FromProperties(StepModel core, double? metres)
    {
        IEnumerable<StepEntity> owners = core.All<IfcProject>().Concat<StepEntity>(core.All<IfcSite>());
        List<PropertyValue> properties = [.. owners.SelectMany(owner => owner.GetAllProperties())];

        // Writers spell the prefix ePSet, ePset and EPset.
        object? ValueOf(string set, string name) =>
            properties
                .Find(found => found.Name == name && set.Equals(found.SetName, StringComparison.OrdinalIgnoreCase))
                ?.Value;

        double? NumberOf(string name) =>
            ValueOf(ConversionSet, name) switch
            {
                double real => real,
                long whole => whole,
                _ => null,
            };

        return new Georeference
        {
            CoordinateSystem = ValueOf(SystemSet, nameof(IfcProjectedCRS.Name)) as string,
            GeodeticDatum = ValueOf(SystemSet, nameof(IfcProjectedCRS.GeodeticDatum)) as string,
            VerticalDatum = ValueOf(SystemSet, nameof(IfcProjectedCRS.VerticalDatum)) as string,
            Eastings = NumberOf(nameof(IfcMapConversion.Eastings)) * metres,
            Northings = NumberOf(nameof(IfcMapConversion.Northings)) * metres,
            Height = NumberOf(nameof(IfcMapConversion.OrthogonalHeight)) * metres,
            Rotation = AngleOf(
                NumberOf(nameof(IfcMapConversion.XAxisAbscissa)),
                NumberOf(nameof(IfcMapConversion.XAxisOrdinate))
            ),
            Scale = NumberOf(nameof(IfcMapConversion.Scale)),
        };
    }

    private static Georeference WithSite(Georeference found, StepModel core, double? metres)
    {
        IReadOnlyList<IfcSite> sites = core.All<IfcSite>();
        IfcSite? located = sites.FirstOrDefault(site => site.Read(static site => site.RefLatitude is not null));
        IfcSite? site = located ?? (sites.Count > 0 ? sites[0] : null);
        return found with
        {
            Latitude = site?.Read(static site => DegreesOf(site.RefLatitude)),
            Longitude = site?.Read(static site => DegreesOf(site.RefLongitude)),
            Elevation = site?.Read(static site => site.RefElevation?.Value) * metres,
        };
    }

    private static double? TrueNorthOf(StepModel core)
    {
        IEnumerable<IfcGeometricRepresentationContext> contexts = core.All<IfcGeometricRepresentationContext>()
            .Where(context => context is not IfcGeometricRepresentationSubContext);
        IfcDirection? north = contexts.ReadEach(static context => context.TrueNorth).FirstOrDefault();
        return north?.Read(static north =>
            north.DirectionRatios is [var x, var y, ..] ? AngleOf(y.Value, -x.Value) : null
        );
    }

    private static double? DegreesOf(IfcCompoundPlaneAngleMeasure? angle) =>
        angle?.Value.Zip(PartsPerDegree, (part, perDegree) => part / perDegree).Sum();

    private static double? AngleOf(double? abscissa, double? ordinate) =>
        abscissa is null && ordinate is null ? null : Math.Atan2(ordinate ?? 0, abscissa ?? 0);
}

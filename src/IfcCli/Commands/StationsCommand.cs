using System.CommandLine;
using System.Globalization;
using System.Text.Json;
using IfcCodegen.Cli.Output;
using IfcCodegen.Core;
using IfcCodegen.Geometry;

namespace IfcCodegen.Cli.Commands;

internal sealed class StationsCommand : ModelCommand
{
    private const int MaxStations = 10_000_000;

    /// <summary>The table gives micrometres.</summary>
    private const int Decimals = 6;

    private readonly Argument<string> _file = new("file") { Description = "The file." };
    private readonly Argument<string> _curve = new("curve-id")
    {
        Description = "The number after # of a curve, such as an alignment's IfcGradientCurve.",
    };
    private readonly Option<string> _every = new("--every")
    {
        Description = "The distance between stations.",
        HelpName = "metres",
        Required = true,
    };

    public StationsCommand(Terminal terminal)
        : base("stations", "Lists points and tangents at even distances along a curve, in metres.", terminal)
    {
        Add(_file);
        Add(_curve);
        Add(_every);
    }

    protected override ExitCode Run() => WithModel(Parsed.GetRequiredValue(_file), ListStations);

    private static double ParseSpacing(string text)
    {
        bool isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double spacing);
        if (!isNumber || !double.IsFinite(spacing) || spacing <= 0)
        {
            throw new UsageException($"--every needs a positive number of metres, such as 2.5, not '{text}'.");
        }

        return spacing;
    }

    private static IEnumerable<Station> StationsAlong(CurvePath path, double spacing)
    {
        IEnumerable<Station> stations = path.GetStations(spacing);
        double count = (path.EndDistance - path.StartDistance) / spacing;
        if (count > MaxStations)
        {
            throw new UsageException(
                $"That gives more than {Wording.Count(MaxStations, "station")}. Choose a greater distance."
            );
        }

        return stations;
    }

    private static void WriteVector(Utf8JsonWriter json, string name, Vector3d vector)
    {
        json.WriteStartArray(name);
        json.WriteNumberValue(vector.X);
        json.WriteNumberValue(vector.Y);
        json.WriteNumberValue(vector.Z);
        json.WriteEndArray();
    }

    private static string Column(double value, int width)
    {
        // Adding zero turns a negative zero into a plain one.
        double rounded = Math.Round(value, Decimals) + 0.0;
        return rounded.ToString($"F{Decimals}", CultureInfo.InvariantCulture).PadLeft(width);
    }

    private ExitCode ListStations(string file, StepModel model)
    {
        double spacing = ParseSpacing(Parsed.GetRequiredValue(_every));
        StepEntity entity = model.Named(Parsed.GetRequiredValue(_curve));
        if (entity.InCore() is not (IfcCurve or IfcSegment))
        {
            throw new UsageException($"{entity} is not a curve.");
        }

        try
        {
            Write(file, StationsAlong(entity.GetCurve(), spacing));
            return ExitCode.Fine;
        }
        catch (GeometryException exception)
        {
            bool namesItsPlace = exception.Instance is not null;
            throw new UsageException(namesItsPlace ? exception.Message : $"{entity}: {exception.Message}");
        }
    }

    private void Write(string file, IEnumerable<Station> stations)
    {
        if (!WantsJson)
        {
            Terminal.Line($"{"distance", 14} {"x", 16} {"y", 16} {"z", 12}  {"tangent", 29}", Style.Faint);
        }

        foreach (Station station in stations)
        {
            Cancellation.ThrowIfCancellationRequested();
            if (!double.IsFinite(station.Point.Length + station.Tangent.Length))
            {
                throw new UsageException(
                    FormattableString.Invariant($"The curve is out of range at {station.Distance} m.")
                );
            }

            if (WantsJson)
            {
                WriteJson(file, station);
            }
            else
            {
                WriteRow(station);
            }
        }
    }

    private void WriteJson(string file, Station station) =>
        Terminal.Json(json =>
        {
            json.WriteString("file", file);
            json.WriteNumber("distance", station.Distance);
            WriteVector(json, "point", station.Point);
            WriteVector(json, "tangent", station.Tangent);
            WriteVector(json, "up", station.Up);
        });

    private void WriteRow(Station station)
    {
        (double distance, Vector3d point, Vector3d tangent, _) = station;
        string position = $"{Column(point.X, 16)} {Column(point.Y, 16)} {Column(point.Z, 12)}";
        string direction = $"{Column(tangent.X, 9)} {Column(tangent.Y, 9)} {Column(tangent.Z, 9)}";
        Terminal.Line($"{Column(distance, 14)} {position}  {direction}");
    }
}

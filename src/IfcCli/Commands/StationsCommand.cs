using System.CommandLine;
using System.Globalization;
using System.Text.Json;
using IfcCodegen.Cli.Output;
using IfcCodegen.Core;
using IfcCodegen.Geometry;

namespace IfcCodegen.Cli.Commands;

internal sealed class StationsCommand : ModelCommand
{
    private const int MostStations = 10_000_000;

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

    protected override ExitCode Run() => WithModel(Parsed.GetRequiredValue(_file), (file, model) =>
        {
            string every = Parsed.GetRequiredValue(_every);
            if (
                !double.TryParse(every, NumberStyles.Float, CultureInfo.InvariantCulture, out double spacing)
                || spacing is not (> 0 and < double.PositiveInfinity)
            )
            {
                throw new UsageException($"--every needs a positive number of metres, such as 2.5, not '{every}'.");
            }

            StepEntity entity = model.Named(Parsed.GetRequiredValue(_curve));
            if (entity.InCore() is not (IfcCurve or IfcSegment))
            {
                throw new UsageException($"{entity} is not a curve.");
            }

            try
            {
                CurvePath path = entity.GetCurve();
                IEnumerable<Station> stations = path.GetStations(spacing);
                if ((path.EndDistance - path.StartDistance) / spacing > MostStations)
                {
                    throw new UsageException(
                        $"That gives more than {Wording.Count(MostStations, "station")}. Choose a greater distance."
                    );
                }

                Write(file, stations);
                return ExitCode.Fine;
            }
            catch (GeometryException exception)
            {
                throw new UsageException(
                    exception.Instance is null ? $"{entity}: {exception.Message}" : exception.Message
                );
            }
        });

    private static void WriteVector(Utf8JsonWriter json, string name, Vector3d vector)
    {
        json.WriteStartArray(name);
        json.WriteNumberValue(vector.X);
        json.WriteNumberValue(vector.Y);
        json.WriteNumberValue(vector.Z);
        json.WriteEndArray();
    }

    // Adding zero turns a negative zero into a plain one.
    private static string Column(double value, int width) =>
        (Math.Round(value, 6) + 0.0).ToString("F6", CultureInfo.InvariantCulture).PadLeft(width);

    private void Write(string file, IEnumerable<Station> stations)
    {
        if (!WantsJson)
        {
            Terminal.Line($"{"distance", 14} {"x", 16} {"y", 16} {"z", 12}  {"tangent", 29}", Style.Faint);
        }

        foreach ((double distance, Vector3d point, Vector3d tangent, Vector3d up) in stations)
        {
            if (!double.IsFinite(point.Length + tangent.Length))
            {
                throw new UsageException(FormattableString.Invariant($"The curve is out of range at {distance} m."));
            }

            if (!WantsJson)
            {
                Terminal.Line(
                    $"{Column(distance, 14)} {Column(point.X, 16)} {Column(point.Y, 16)} {Column(point.Z, 12)}  {Column(tangent.X, 9)} {Column(tangent.Y, 9)} {Column(tangent.Z, 9)}"
                );
                continue;
            }

            Terminal.Json(json =>
            {
                json.WriteString("file", file);
                json.WriteNumber("distance", distance);
                WriteVector(json, "point", point);
                WriteVector(json, "tangent", tangent);
                WriteVector(json, "up", up);
            });
        }
    }
}

using Microsoft.CodeAnalysis;

namespace IfcCodegen.Portable;

/// <summary>The later trigonometric functions. They may differ from .NET's in the last bits, as sines do anyway.</summary>
[Embedded]
internal static class AngleMembers
{
    private const double DegreesPerHalfTurn = 180;
    private const int QuartersPerTurn = 4;

    /// <summary>Beyond this a 1 does not count beside the square, which could overflow.</summary>
    private const double LargeSine = 1e8;

    /// <summary>Below this the cubic term does not count, and the logarithm would lose all digits.</summary>
    private const double SmallSine = 1e-8;

    extension(Math)
    {
        public static double Tau => 2 * Math.PI;

        public static (double Sin, double Cos) SinCos(double radians) => (Math.Sin(radians), Math.Cos(radians));

        /// <summary>Near zero the error is small in absolute terms only.</summary>
        public static double Asinh(double value)
        {
            double size = Math.Abs(value);
            double result = size switch
            {
                < SmallSine => size,
                > LargeSine => Math.Log(size) + Math.Log(2),
                _ => Math.Log(size + Math.Sqrt((size * size) + 1)),
            };
            return value < 0 ? -result : result;
        }
    }

    extension(double)
    {
        public static double RadiansToDegrees(double radians) => radians * DegreesPerHalfTurn / Math.PI;

        /// <summary>Exact at every quarter turn.</summary>
        public static (double SinPi, double CosPi) SinCosPi(double halfTurns)
        {
            double withinTurn = halfTurns % 2;
            double quarters = Math.Round(2 * withinTurn);
            double radians = (withinTurn - (quarters / 2)) * Math.PI;
            double sin = Math.Sin(radians);
            double cos = Math.Cos(radians);

            // A subtraction from zero, unlike a negation, makes no negative zero.
            return ((quarters + QuartersPerTurn) % QuartersPerTurn) switch
            {
                1 => (cos, 0 - sin),
                2 => (0 - sin, -cos),
                3 => (-cos, sin),
                _ => (sin, cos),
            };
        }
    }
}

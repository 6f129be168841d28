using System.Collections.Generic;
using System.Linq;
using IfcCodegen;
using IfcCodegen.Geometry;

namespace Framework
{
    internal static class Meshing
    {
        /// <summary>Sines differ in their last bit between runtimes. OBJ is written to a millionth, and so is the log.</summary>
        public static void Run(StepModel model, Results results)
        {
            List<Shape> shapes = model.GetShapes().ToList();
            foreach (Shape shape in shapes)
            {
                results.Line($"{shape.Instance}: {shape.TriangleCount} triangles, closed: {shape.IsClosed}");
                results.Line($"  {Millionths(shape.Area)} {Millionths(shape.Volume)}");
                results.Lines(shape.Problems);
                results.Lines(shape.Notes);
            }

            shapes.Export(results.PathOf("model.obj"));
        }

        /// <summary>The odd offset keeps the round numbers of a building away from the step between two results.</summary>
        private static long? Millionths(double? size) => (long?)((size * 1e6) + 0.371);
    }
}

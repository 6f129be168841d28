using IfcCodegen;
using IfcCodegen.Ifc2x3;
using IfcCodegen.Ifc4;
using IfcCodegen.Ifc4x3;

namespace Framework
{
    internal static class Releases
    {
        public static StepModel Open(string file) =>
            StepModel.Open(file, Ifc2x3Schema.Instance, Ifc4Schema.Instance, Ifc4x3Schema.Instance);

        public static StepSchema OtherThan(StepSchema release) =>
            release == Ifc4Schema.Instance ? Ifc2x3Schema.Instance : Ifc4Schema.Instance;
    }
}

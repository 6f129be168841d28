using IfcCodegen.CompilerServices;

namespace IfcCodegen.Checks.Measuring;

/// <summary>The numbers by which a model knows its records. Every instance that a rule reads has one.</summary>
internal static class Rows
{
    public static int Of(StepEntity instance) => Locate(instance).Row;

    public static RecordTable TableOf(StepEntity instance) => Locate(instance).Table;

    private static (RecordTable Table, int Row) Locate(StepEntity instance) =>
        RecordTable.TryLocate(instance, out RecordTable table, out int row)
            ? (table, row)
            : throw new ArgumentException($"{instance} is in no model.", nameof(instance));
}

using IfcCodegen.CompilerServices;

namespace IfcCodegen.Geometry.Products;

/// <summary>
/// A shape is read without keeping the objects of its records, since every collection would have to mark and move
/// them. These methods give what the user sees of a shape the model's own objects instead.
/// </summary>
internal static class KeptInstances
{
    public static void Restore(ShapePart[] parts)
    {
        for (int i = 0; i < parts.Length; i++)
        {
            StepEntity kept = Of(parts[i].Item);
            if (!ReferenceEquals(kept, parts[i].Item))
            {
                parts[i] = parts[i] with { Item = kept };
            }
        }
    }

    public static void Restore(ShapeCurve[] curves)
    {
        for (int i = 0; i < curves.Length; i++)
        {
            curves[i] = curves[i] with { Item = Of(curves[i].Item) };
        }
    }

    public static void Restore(Remarks remarks)
    {
        for (int i = 0; i < remarks.Problems.Length; i++)
        {
            remarks.Problems[i] = remarks.Problems[i] with { Instance = Of(remarks.Problems[i].Instance) };
        }

        for (int i = 0; i < remarks.Notes.Length; i++)
        {
            remarks.Notes[i] = remarks.Notes[i] with { Instance = Of(remarks.Notes[i].Instance) };
        }
    }

    /// <summary>An object for one part of a complex instance is never kept, and stays as it is.</summary>
    private static StepEntity Of(StepEntity instance)
    {
        if (!RecordTable.TryLocate(instance, out RecordTable records, out int row))
        {
            return instance;
        }

        StepEntity kept = records.InstanceAt(row);
        return kept.GetType() == instance.GetType() ? kept : instance;
    }
}

using System.Globalization;
using IfcCodegen.Metadata;
using IfcCodegen.Primitives;
using IfcCodegen.Scanning;
using IfcCodegen.Storage;

namespace IfcCodegen.Validation;

/// <summary>
/// Judges a file that was read with the schema of another release than its own. An error that its own schema might
/// not have becomes a warning. What stays an error is what no schema allows: faults of the format, of references and
/// of GlobalIds, and a record that is unlike the other records of its entity in the same file.
/// </summary>
internal sealed class OtherRelease(ModelView view, string fileRelease)
{
    private readonly Dictionary<EntityType, int[]> _rows = [];
    private readonly Dictionary<EntityType, Dictionary<int, int>> _valueCounts = [];
    private readonly Dictionary<(EntityType, int Position), Dictionary<ValueForm, int>> _forms = [];

    private enum TokenKind
    {
        Number,
        Text,
        Item,
        Binary,

        /// <summary>A reference or a value inside a keyword, which one SELECT may both hold.</summary>
        Member,
    }

    /// <summary>Turns errors into warnings, and if there were any, adds a finding that says so.</summary>
    public void Soften(List<Finding> findings)
    {
        List<Finding> doubtful = findings.FindAll(MayComeFromDifference);
        foreach (Finding finding in doubtful)
        {
            finding.Severity = Severity.Warning;
        }

        if (doubtful.Count == 0)
        {
            return;
        }

        string message = string.Create(
            CultureInfo.InvariantCulture,
            $"The file names {fileRelease}, which is not at hand, and was checked against {view.Schema}. "
                + $"What may come from the difference between the two is a warning: {doubtful.Count} of the findings."
        );
        findings.Add(new Finding(Severity.Warning, FindingKind.Unevaluated, SyntaxRules.OtherRelease, message));
    }

    /// <summary>Whether the file has something else at least as often in the same place.</summary>
    private static bool IsOutvoted<T>(T own, Dictionary<T, int> tally)
        where T : struct, IEquatable<T> =>
        tally.Any(other => !other.Key.Equals(own) && other.Value >= tally.GetValueOrDefault(own));

    private static Dictionary<T, int> Tally<T>(IEnumerable<T> items)
        where T : struct
    {
        var tally = new Dictionary<T, int>();
        foreach (T item in items)
        {
            tally[item] = tally.GetValueOrDefault(item) + 1;
        }

        return tally;
    }

    private static TokenKind? KindOf(ulong slot) =>
        Slot.TagOf(slot) switch
        {
            Tag.Integer or Tag.LongInteger or >= Tag.Real => TokenKind.Number,
            Tag.SourceString => TokenKind.Text,
            Tag.Item or Tag.Logical => TokenKind.Item,
            Tag.Binary => TokenKind.Binary,
            Tag.Row or Tag.Typed => TokenKind.Member,
            _ => null,
        };

    private bool MayComeFromDifference(Finding finding)
    {
        bool isOfFormat = finding.Kind is FindingKind.Syntax or FindingKind.Header;
        if (finding.Severity != Severity.Error || isOfFormat || finding.HoldsInAnyRelease)
        {
            return false;
        }

        if (finding is not { Kind: FindingKind.Attribute, Row: { } row } || !IsAsInFile(row))
        {
            return true;
        }

        return finding.Position is { } position ? !HasOddValue(row, position) : !HasOddValueCount(row);
    }

    private bool HasOddValueCount(int row)
    {
        EntityType type = view.Store.TypeOf(row);
        int count = view.Store.ValueCount(row);
        if (!type.IsKnown || count == view.Layouts.OfRow(row).Stored.Length)
        {
            return false;
        }

        if (!_valueCounts.TryGetValue(type, out Dictionary<int, int>? tally))
        {
            tally = Tally(RowsOf(type).Select(view.Store.ValueCount));
            _valueCounts[type] = tally;
        }

        return IsOutvoted(count, tally);
    }

    private bool HasOddValue(int row, int position)
    {
        EntityType type = view.Store.TypeOf(row);
        if (!_forms.TryGetValue((type, position), out Dictionary<ValueForm, int>? tally))
        {
            IEnumerable<int> readable = RowsOf(type).Where(other => ModelFacts.IsReadable(Instance.At(view, other)));
            tally = Tally(readable.SelectMany(other => FormsAt(other, position)));
            _forms[(type, position)] = tally;
        }

        return FormsAt(row, position).Distinct().Any(form => IsOutvoted(form, tally));
    }

    private int[] RowsOf(EntityType type)
    {
        if (!_rows.TryGetValue(type, out int[]? rows))
        {
            rows = Array.FindAll(view.Layouts.RowsWhere(layout => layout.Type == type), IsAsInFile);
            _rows[type] = rows;
        }

        return rows;
    }

    private bool IsAsInFile(int row) => view.Store.OwnedAt(row) is null && !view.Store.IsDamaged(row);

    private List<ValueForm> FormsAt(int row, int position)
    {
        var forms = new List<ValueForm>();
        ReadOnlySpan<ulong> slots = view.Store.SlotsOf(row);
        if (position < slots.Length)
        {
            AddForms(slots[position], depth: 0, forms);
        }

        return forms;
    }

    private void AddForms(ulong slot, int depth, List<ValueForm> forms)
    {
        if (Slot.TagOf(slot) == Tag.TapeList)
        {
            foreach (ulong element in view.Store.Tape.Slots(slot))
            {
                AddForms(element, depth + 1, forms);
            }
        }
        else if (KindOf(slot) is { } kind)
        {
            forms.Add(new ValueForm(depth, kind));
        }
    }

    /// <summary>
    /// How a single value is written. Whatever the type of an attribute, all its values have one form.
    /// </summary>
    /// <param name="Depth">The number of lists around it.</param>
    /// <param name="Kind">Its token.</param>
    private readonly record struct ValueForm(int Depth, TokenKind Kind);
}

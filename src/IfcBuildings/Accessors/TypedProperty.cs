using System.ComponentModel;
using IfcCodegen.Buildings;

namespace IfcCodegen.CompilerServices;

/// <summary>
/// One property of one owner, as the accessors of IfcPropertySet items read and write it. For generated code only.
/// A getter gives null for an absent property, and throws an <see cref="InvalidDataException"/> for a value that its
/// type cannot hold.
/// </summary>
/// <param name="owner">What has the property.</param>
/// <param name="setName">The set's name.</param>
/// <param name="name">The property's name.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TypedProperty(StepEntity owner, string setName, string name)
{
    /// <summary>The value as <see cref="PropertyValue.Value"/> gives it.</summary>
    public object? GetUntyped() => owner.GetProperty(setName, name)?.Value;

    /// <summary>The one value.</summary>
    public T? GetValue<TPlain, T>(Func<TPlain, T> wrap)
        where T : struct => WrapOrNull(Single(), wrap);

    /// <summary>The values of a list. A single value is a list of one.</summary>
    public IReadOnlyList<T>? GetList<TPlain, T>(Func<TPlain, T> wrap) =>
        GetUntyped() switch
        {
            null => null,
            IReadOnlyList<object?> list => [.. list.Select(element => Wrap(element, wrap))],
            object single => [Wrap(single, wrap)],
        };

    /// <summary>The bounds and the set point.</summary>
    public PropertyBounds<T>? GetBounds<TPlain, T>(Func<TPlain, T> wrap)
        where T : struct =>
        GetUntyped() switch
        {
            null => null,
            PropertyBounds bounds => new PropertyBounds<T>(
                WrapOrNull(bounds.Lower, wrap),
                WrapOrNull(bounds.Upper, wrap),
                WrapOrNull(bounds.SetPoint, wrap)
            ),
            _ => throw Misfit("a bounded value"),
        };

    /// <summary>The rows of a table.</summary>
    public IReadOnlyList<(TDefining Defining, TDefined Defined)>? GetTable<
        TPlainDefining,
        TDefining,
        TPlainDefined,
        TDefined
    >(Func<TPlainDefining, TDefining> wrapDefining, Func<TPlainDefined, TDefined> wrapDefined) =>
        GetUntyped() switch
        {
            null => null,
            PropertyTableRow[] rows => Array.ConvertAll(rows, row =>
                (Wrap(row.Defining, wrapDefining), Wrap(row.Defined, wrapDefined))
            ),
            _ => throw Misfit("a table"),
        };

    /// <summary>The instance that it refers to.</summary>
    public T? GetReference<T>()
        where T : StepEntity =>
        GetUntyped() switch
        {
            null => null,
            T entity => entity,
            _ => throw Misfit($"an {typeof(T).Name}"),
        };

    /// <summary>
    /// The one item. Exporters differ in letter case, which counts only where it tells two items apart.
    /// </summary>
    /// <param name="texts">The texts of the enum's members, in their order.</param>
    public T? GetItem<T>(string[] texts)
        where T : struct, Enum
    {
        object? item = Single();
        if (item is null)
        {
            return null;
        }

        int index = Array.IndexOf(texts, item as string);
        if (index < 0)
        {
            index = Array.FindIndex(texts, text => text.Equals(item as string, StringComparison.OrdinalIgnoreCase));
        }

        if (index < 0)
        {
            throw Misfit($"one of {string.Join(", ", texts)}");
        }

        return (T)Enum.ToObject(typeof(T), index);
    }

    /// <summary>Sets the value. Null removes the owner's own property.</summary>
    /// <param name="value">Any value that <c>SetProperty</c> takes.</param>
    /// <param name="kind">The kind of a new property, if its template tells.</param>
    /// <param name="typeName">The type of a new property, if its template tells.</param>
    public void Set(object? value, PropertyKind? kind, string? typeName)
    {
        if (value is null)
        {
            owner.RemoveProperty(setName, name);
            return;
        }

        PropertyEditExtensions.Change([owner], setName, name, (plan, holder) =>
        {
            if (kind is not null || typeName is not null)
            {
                plan.Shapes.Declare(setName, name, kind, typeName);
            }

            plan.Set(holder, setName, name, value);
        });
    }

    /// <summary>As <see cref="Set"/>, for bounds.</summary>
    public void SetBounds<T>(PropertyBounds<T>? bounds, PropertyKind? kind, string? typeName)
        where T : struct =>
        Set(bounds is null ? null : new PropertyBounds(bounds.Lower, bounds.Upper, bounds.SetPoint), kind, typeName);

    /// <summary>As <see cref="Set"/>, for the item at an index of <paramref name="texts"/>.</summary>
    public void SetItem(int? index, string[] texts, PropertyKind? kind, string? typeName)
    {
        ArgumentNullException.ThrowIfNull(texts);
        if (index < 0 || index >= texts.Length)
        {
            throw new ArgumentOutOfRangeException(nameof(index), index, $"{setName}.{name} has no such item.");
        }

        Set(index is null ? null : texts[index.Value], kind, typeName);
    }

    /// <summary>Exporters mix up single values and enumerated ones, so a list of one serves too.</summary>
    private object? Single() =>
        GetUntyped() switch
        {
            IReadOnlyList<object?> { Count: > 1 } => throw Misfit("one value"),
            IReadOnlyList<object?> list => list.ElementAtOrDefault(0),
            var single => single,
        };

    private T? WrapOrNull<TPlain, T>(object? plain, Func<TPlain, T> wrap)
        where T : struct => plain is null ? null : Wrap(plain, wrap);

    /// <summary>The file's own type does not count: exporters write IfcReal for most measures.</summary>
    private T Wrap<TPlain, T>(object? plain, Func<TPlain, T> wrap)
    {
        object? converted = plain switch
        {
            long whole when typeof(TPlain) == typeof(double) => (double)whole,
            double number when typeof(TPlain) == typeof(long) && ScalarConversion.IsWhole(number) => (long)number,
            bool truth when typeof(TPlain) == typeof(Logical) => (Logical)truth,
            _ => plain,
        };
        if (converted is not TPlain fitting)
        {
            throw Misfit($"an {typeof(T).Name}");
        }

        return wrap(fitting);
    }

    private InvalidDataException Misfit(string wanted) =>
        new($"{owner}: {owner.GetProperty(setName, name)} is not {wanted}. GetProperty reads it as it is.");
}

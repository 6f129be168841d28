using System.ComponentModel;
using IfcCodegen.Metadata;
using IfcCodegen.Values;

namespace IfcCodegen.CompilerServices;

/// <summary>The state of one QUERY, whose condition generated code tests in a loop.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct Query
{
    private readonly Evaluation _context;
    private readonly StepValue _source;
    private readonly int _length;
    private int _next;
    private int _count;
    private ValueList? _kept;

    /// <summary>Starts before the first element.</summary>
    public Query(Evaluation context, StepValue source) =>
        (_context, _source, _length) = (context, source, source.IsAggregate ? source.Length : 0);

    /// <summary>The elements that were kept. Those of an ARRAY stay in their places, with <c>?</c> between them.</summary>
    public readonly StepValue Result
    {
        get
        {
            if (!_source.IsAggregate)
            {
                return default;
            }

            var type = _source.Type?.Base as AggregateType;
            return StepValue.Aggregate(
                _kept ?? ValueList.Empty,
                type?.Kind == ExpressTypeKind.Array ? type : type?.As(type.Kind)
            );
        }
    }

    /// <summary>How many elements were counted, for <c>SIZEOF(QUERY(...))</c>.</summary>
    public readonly StepValue Size => _source.IsAggregate ? _count : default(StepValue);

    /// <summary>Moves to the next element.</summary>
    public bool Next(out StepValue element)
    {
        bool hasNext = _next < _length && _context.Step();
        element = hasNext ? _source.ElementAt(_next++) : default;
        if (hasNext && _source.Type?.Kind == ExpressTypeKind.Array)
        {
            (_kept ??= new ValueList(_length)).Add(default);
        }

        return hasNext;
    }

    /// <summary>Counts the current element.</summary>
    public void Count() => _count++;

    /// <summary>Keeps the current element.</summary>
    public void Keep(StepValue element)
    {
        if (_source.Type?.Kind == ExpressTypeKind.Array)
        {
            _kept![_next - 1] = element;
        }
        else
        {
            (_kept ??= new ValueList()).Add(element);
        }
    }
}

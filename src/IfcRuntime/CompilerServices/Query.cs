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
    public Query(Evaluation context, StepValue source)
    {
        _context = context;
        _source = source;
        _length = source.IsAggregate ? source.Length : 0;
    }

    /// <summary>
    /// The elements that were kept. Those of an ARRAY stay in their places, with <c>?</c> between them.
    /// </summary>
    public readonly StepValue Result
    {
        get
        {
            if (!_source.IsAggregate)
            {
                return default;
            }

            var type = _source.Type?.Base as AggregateType;
            AggregateType? resultType = IsOverArray ? type : type?.As(type.Kind);
            return StepValue.Aggregate(_kept ?? ValueList.Empty, resultType);
        }
    }

    /// <summary>How many elements were counted, for <c>SIZEOF(QUERY(...))</c>.</summary>
    public readonly StepValue Size => _source.IsAggregate ? _count : default(StepValue);

    private readonly bool IsOverArray => _source.Type?.Kind == ExpressTypeKind.Array;

    /// <summary>Moves to the next element.</summary>
    public bool Next(out StepValue element)
    {
        bool hasNext = _next < _length && _context.Step();
        if (!hasNext)
        {
            element = default;
            return false;
        }

        element = _source.ElementAt(_next);
        _next++;
        if (IsOverArray)
        {
            _kept ??= new ValueList(_length);
            _kept.Add(default);
        }

        return true;
    }

    /// <summary>Counts the current element.</summary>
    public void Count() => _count++;

    /// <summary>Keeps the current element.</summary>
    public void Keep(StepValue element)
    {
        if (IsOverArray)
        {
            _kept![_next - 1] = element;
        }
        else
        {
            _kept ??= new ValueList();
            _kept.Add(element);
        }
    }
}

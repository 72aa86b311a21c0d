export function LoadFailure({ message, onRetry }: { message: string; onRetry: () => void }) {
  return (
    <div className="notice" role="alert">
      {message}
      <button type="button" onClick={onRetry}>
        Try again
      </button>
    </div>
  );
}

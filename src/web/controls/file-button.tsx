import { type ComponentProps, type ReactNode, useRef } from 'react';
import { Button } from './button.tsx';

type FileButtonProps = ComponentProps<typeof Button> & {
  readonly multiple?: boolean;
  readonly accept?: string;
  onFiles(files: File[]): void;
};

export function FileButton({ multiple, accept, onFiles, ...rest }: FileButtonProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button {...rest} onClick={() => input.current?.click()} />
      <input
        ref={input}
        type="file"
        hidden
        multiple={multiple}
        accept={accept}
        onChange={({ target }) => {
          const files = [...(target.files ?? [])];
          // Otherwise choosing the same file again, once it is mended, would not be a change.
          target.value = '';
          if (files.length > 0) onFiles(files);
        }}
      />
    </>
  );
}
